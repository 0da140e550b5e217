package lsp

import (
	"context"
	"errors"
	"io"
	"slices"
	"sync"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
)

// frames is a stream that gives each message before it is decoded, so that a bad one need not end the connection.
type frames interface {
	jsonrpc2.Stream
	ReadFrame(context.Context) ([]byte, int64, error)
}

// A connection carries messages both ways. Any goroutine may send.
type connection struct {
	stream frames

	mutex   sync.Mutex
	calls   int64
	waiting map[jsonrpc2.ID]chan error
}

func newConnection(in io.Reader, out io.Writer) *connection {
	both := struct {
		io.ReadCloser
		io.Writer
	}{io.NopCloser(in), out}
	return &connection{stream: jsonrpc2.NewHeaderStream(both).(frames), waiting: map[jsonrpc2.ID]chan error{}}
}

// receive returns the next call or notification. It answers what is neither with an error, and reads on.
func (c *connection) receive() (jsonrpc2.Message, error) {
	for {
		frame, _, err := c.stream.ReadFrame(context.Background())
		if err != nil && !errors.Is(err, jsonrpc2.ErrInvalidHeader) {
			return nil, err
		}
		var message jsonrpc2.Message
		if err == nil {
			message, err = jsonrpc2.DecodeMessage(slices.Clone(frame)) // the message borrows the bytes
		}
		if err != nil {
			c.reply(jsonrpc2.ID{}, nil, jsonrpc2.NewError(jsonrpc2.ParseError, err.Error()))
			continue
		}
		response, ok := message.(*jsonrpc2.Response)
		if !ok {
			return message, nil
		}
		c.mutex.Lock()
		if caller := c.waiting[response.ID()]; caller != nil {
			caller <- response.Err()
		}
		delete(c.waiting, response.ID())
		c.mutex.Unlock()
	}
}

func (c *connection) send(message jsonrpc2.Message) {
	_, _ = c.stream.Write(context.Background(), message) // if the client has gone, its input ends too
}

func (c *connection) reply(id jsonrpc2.ID, result []byte, err error) {
	c.send(jsonrpc2.NewResponse(id, result, err))
}

func (c *connection) notify(method string, params []byte) {
	c.send(jsonrpc2.NewNotification(method, params))
}

// call sends a request. The channel yields its error, or nil, if the client ever answers.
func (c *connection) call(method string, params []byte) <-chan error {
	answer := make(chan error, 1)
	c.mutex.Lock()
	c.calls++
	id := jsonrpc2.NewNumberID(c.calls)
	c.waiting[id] = answer
	c.mutex.Unlock()
	c.send(jsonrpc2.NewCall(id, method, params))
	return answer
}

// encode returns the JSON of one of the protocol's types.
func encode[T any](value T) []byte {
	data, err := protocol.Marshal(value)
	if err != nil {
		return []byte("null")
	}
	return data
}

package cluster

import (
	"bytes"
	"cmp"
	"context"
	"encoding/binary"
	"encoding/gob"
	"hash/crc32"
	"slices"
	"sync"
)

// A blob names some bytes of any length. A short one holds them itself, which saves a write.
type blob struct {
	Inline []byte
	Places []uint64 // in the log
	Size   int
	Sum    uint32
}

const dataKey = "data"

func checksum(data []byte) uint32 { return crc32.Checksum(data, crc32.MakeTable(crc32.Castagnoli)) }

// put returns the blob of some bytes, which it logs if they are more than so many.
func put(ctx context.Context, log Log, mostInline int, data []byte) (blob, error) {
	b := blob{Size: len(data), Sum: checksum(data)}
	if len(data) <= mostInline {
		b.Inline = slices.Clone(data)
		return b, nil
	}
	for piece := range slices.Chunk(data, log.Room()) {
		place, err := log.Append(ctx, dataKey, piece)
		if err != nil {
			return b, err
		}
		b.Places = append(b.Places, place)
	}
	return b, nil
}

func (b blob) get(ctx context.Context, log Log) ([]byte, error) {
	data := b.Inline
	for _, place := range b.Places {
		piece, err := log.Read(ctx, place)
		if err != nil {
			return nil, err
		}
		if len(b.Places) == 1 {
			data = piece
		} else {
			data = append(data, piece...)
		}
	}
	if len(data) != b.Size || checksum(data) != b.Sum {
		return nil, ErrDamaged
	}
	return data, nil
}

// getAll reads some blobs side by side.
func getAll(ctx context.Context, log Log, blobs []blob) ([][]byte, error) {
	all := make([][]byte, len(blobs))
	return all, sideBySide(len(blobs), func(i int) (err error) {
		all[i], err = blobs[i].get(ctx, log)
		return err
	})
}

// sideBySide does n things at once, and returns the error of the first that has one.
func sideBySide(n int, do func(i int) error) error {
	var group sync.WaitGroup
	errs := make([]error, n)
	for i := range n {
		group.Go(func() { errs[i] = do(i) })
	}
	group.Wait()
	return cmp.Or(errs...)
}

// seal returns a value's bytes, followed by their checksum.
func seal[T any](value *T) []byte {
	var buffer bytes.Buffer
	if err := gob.NewEncoder(&buffer).Encode(value); err != nil {
		panic(err) // only a type can be at fault
	}
	return binary.LittleEndian.AppendUint32(buffer.Bytes(), checksum(buffer.Bytes()))
}

func unseal[T any](data []byte) (*T, error) {
	value, end := new(T), len(data)-4
	if end < 0 || checksum(data[:end]) != binary.LittleEndian.Uint32(data[end:]) || gob.NewDecoder(bytes.NewReader(data[:end])).Decode(value) != nil {
		return nil, ErrDamaged
	}
	return value, nil
}

func putValue[T any](ctx context.Context, log Log, mostInline int, value *T) (blob, error) {
	return put(ctx, log, mostInline, seal(value))
}

// enclose returns a value's blob, which fits in a message with room to spare.
func enclose[T any](ctx context.Context, log Log, value *T) (blob, error) {
	return putValue(ctx, log, log.Room()/2, value)
}

func getValue[T any](ctx context.Context, log Log, b blob) (*T, error) {
	data, err := b.get(ctx, log)
	if err != nil {
		return nil, err
	}
	return unseal[T](data)
}

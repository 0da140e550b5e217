package disk

import (
	"encoding/binary"
	"errors"
	"hash/crc32"
	"io"
	"io/fs"
	"os"
	"slices"
	"sort"
	"sync"
)

// A blockFile is a file that only grows, by blocks. A block is a checksum, a length, a key and so many bytes, and is verified
// whenever it is read. The last blocks wait in memory, so a small file that is never synced is never made.
// Several goroutines may read it while none appends.
type blockFile struct {
	path    string
	file    *os.File // nil until it is needed
	written int64
	tail    []byte // the bytes after those
	synced  int64
	sum     uint32 // of the blocks' checksums

	starts []int64  // by block, and then the end
	keys   []uint64 // by block

	open    []byte // the next block, as far as it has been filled
	openKey uint64
}

const (
	headerLen = 16
	tailLen   = 256 << 10
)

var castagnoli = sync.OnceValue(func() *crc32.Table { return crc32.MakeTable(crc32.Castagnoli) })

func checksum(bytes []byte) uint32 { return crc32.Checksum(bytes, castagnoli()) }

// A damage says that a file does not hold what was written to it.
type damage struct{ path string }

func (d damage) Error() string { return "the file " + d.path + " is damaged" }

func newBlockFile(path string) *blockFile { return &blockFile{path: path, starts: []int64{0}} }

func (f *blockFile) size() int64 { return f.starts[len(f.keys)] }

// begin gives the open block its key, unless it has one.
func (f *blockFile) begin(key uint64) {
	if len(f.open) == 0 {
		f.openKey = key
	}
}

// sealAt ends the open block if it has so many bytes, which are at least one.
func (f *blockFile) sealAt(length int) error {
	if len(f.open) < length {
		return nil
	}
	return f.seal()
}

func (f *blockFile) seal() error {
	start := len(f.tail)
	f.tail = binary.LittleEndian.AppendUint32(append(f.tail, 0, 0, 0, 0), uint32(len(f.open)))
	f.tail = append(binary.LittleEndian.AppendUint64(f.tail, f.openKey), f.open...)
	binary.LittleEndian.PutUint32(f.tail[start:], checksum(f.tail[start+4:]))
	f.note(f.tail[start:])
	f.open = f.open[:0]
	if len(f.tail) < tailLen {
		return nil
	}
	return f.flush()
}

func (f *blockFile) note(block []byte) {
	f.sum = crc32.Update(f.sum, castagnoli(), block[:4])
	f.starts, f.keys = append(f.starts, f.size()+int64(len(block))), append(f.keys, binary.LittleEndian.Uint64(block[8:]))
}

func (f *blockFile) flush() (err error) {
	if f.file == nil {
		f.file, err = os.Create(f.path)
		if err != nil {
			return err
		}
	}
	if _, err := f.file.WriteAt(f.tail, f.written); err != nil {
		return err
	}
	f.written, f.tail = f.written+int64(len(f.tail)), f.tail[:0]
	return nil
}

// sync makes all blocks last.
func (f *blockFile) sync() error {
	if f.synced == f.size() {
		return nil
	}
	if err := f.flush(); err != nil {
		return err
	}
	f.synced, f.tail = f.size(), nil
	return f.file.Sync()
}

func (f *blockFile) close() error {
	if f.file == nil {
		return nil
	}
	return f.file.Close()
}

func (f *blockFile) remove() error {
	if f.file == nil {
		return nil
	}
	return errors.Join(f.close(), os.Remove(f.path))
}

// read returns the blocks from lo up to hi as they are stored, in the memory of into if that is large enough.
func (f *blockFile) read(lo, hi int, into []byte) ([]byte, error) {
	start, end := f.starts[lo], f.starts[hi]
	into = slices.Grow(into[:0], int(end-start))[:end-start]
	stored := max(min(end, f.written)-start, 0)
	copy(into[stored:], f.tail[max(start-f.written, 0):])
	if stored == 0 {
		return into, nil
	}
	_, err := f.file.ReadAt(into[:stored], start)
	if errors.Is(err, io.EOF) {
		err = damage{f.path}
	}
	return into, err
}

// contents verifies block i, given as it is stored, and returns its bytes.
func (f *blockFile) contents(i int, block []byte) ([]byte, error) {
	if binary.LittleEndian.Uint32(block) != checksum(block[4:]) || binary.LittleEndian.Uint64(block[8:]) != f.keys[i] {
		return nil, damage{f.path}
	}
	return block[headerLen:], nil
}

// lastBefore returns the last block from lo up to hi whose key is below the given one, or else lo. Keys must ascend.
func (f *blockFile) lastBefore(key uint64, lo, hi int) int {
	return lo + sort.Search(hi-lo-1, func(i int) bool { return f.keys[lo+i+1] >= key })
}

// load verifies the first bytes of a file that an earlier process wrote, and takes them for all. It changes nothing.
func (f *blockFile) load(want extent, poll func() error) (err error) {
	f.file, err = os.OpenFile(f.path, os.O_RDWR, 0)
	if errors.Is(err, fs.ErrNotExist) {
		f.file, err = nil, nil
	}
	var bytes []byte // those from the end of the last block on
	for buffer := []byte(nil); err == nil && f.size() < want.Size; {
		length := int64(headerLen)
		if len(bytes) >= headerLen {
			length += int64(binary.LittleEndian.Uint32(bytes[4:]))
		}
		switch {
		case f.file == nil || length > want.Size-f.size():
			return damage{f.path}
		case int64(len(bytes)) < length:
			wanted := min(max(length, tailLen), want.Size-f.size())
			buffer = slices.Grow(buffer[:0], int(wanted))[:wanted]
			_, err = f.file.ReadAt(buffer, f.size())
			bytes, err = buffer, errors.Join(err, poll())
		case binary.LittleEndian.Uint32(bytes) != checksum(bytes[4:length]):
			return damage{f.path}
		default:
			f.note(bytes[:length])
			bytes = bytes[length:]
		}
	}
	if errors.Is(err, io.EOF) || err == nil && f.sum != want.Sum {
		return damage{f.path}
	}
	f.written, f.synced = f.size(), f.size()
	return err
}

// A blockReader reads ahead for as long as the blocks that it is asked for follow each other closely.
type blockReader struct {
	file   *blockFile
	lo, hi int // the blocks in the buffer
	buffer []byte
}

// block returns the bytes of block i, which are valid until the next call.
func (r *blockReader) block(i int) (bytes []byte, err error) {
	const near, mostAhead = 4, 64 << 10
	f := r.file
	if i < r.lo || i >= r.hi {
		end := i + 1
		for isNear := i >= r.hi && i < r.hi+near; isNear && end < min(len(f.keys), i+2*(r.hi-r.lo)) && f.starts[end]-f.starts[i] < mostAhead; {
			end++
		}
		r.lo, r.hi = i, i
		r.buffer, err = f.read(i, end, r.buffer)
		if err != nil {
			return nil, err
		}
		r.hi = end
	}
	return f.contents(i, r.buffer[f.starts[i]-f.starts[r.lo]:f.starts[i+1]-f.starts[r.lo]])
}

// number takes an unsigned number of varying length off some bytes.
func number(bytes []byte) (n uint64, rest []byte) {
	if bytes[0] < 0x80 {
		return uint64(bytes[0]), bytes[1:]
	}
	n, size := binary.Uvarint(bytes)
	return n, bytes[size:]
}

// counted takes a length, and so many bytes.
func counted(bytes []byte) (field, rest []byte) {
	n, rest := number(bytes)
	return rest[:n], rest[n:]
}

func appendCounted(into, field []byte) []byte {
	return append(binary.AppendUvarint(into, uint64(len(field))), field...)
}

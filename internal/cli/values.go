package cli

// The types of flags that take numbers.

import (
	"errors"
	"fmt"
	"strconv"
	"time"

	"github.com/lewis-mc/lewis/internal/base/limit"
)

// A count is a flag that takes a whole number with a least value.
type count struct {
	value *int
	least int
}

func (c count) Set(text string) error {
	n, err := strconv.Atoi(text)
	if err != nil || n < c.least {
		return fmt.Errorf("expected a whole number, %d or more", c.least)
	}
	*c.value = n
	return nil
}

func (c count) String() string { return strconv.Itoa(max(*c.value, 0)) }

func (c count) Type() string { return "N" }

// A duration is a flag that takes a length of time, or 0 for no limit.
type duration time.Duration

func (d *duration) Set(text string) error {
	length, err := time.ParseDuration(text)
	if err != nil || length < 0 {
		return errors.New("expected a duration with its unit, such as 30s or 5m")
	}
	*d = duration(length)
	return nil
}

func (d *duration) String() string {
	if *d == 0 {
		return "0" // which the help does not show as a default
	}
	return time.Duration(*d).String()
}

func (d *duration) Type() string { return "DURATION" }

// A byteSize is a flag that takes a number of bytes. Its units are powers of 1024.
type byteSize uint64

func (s *byteSize) Set(text string) error {
	n, err := limit.ParseSize(text)
	*s = byteSize(n)
	return err
}

func (s *byteSize) String() string { return strconv.FormatUint(uint64(*s), 10) }

func (s *byteSize) Type() string { return "SIZE" }

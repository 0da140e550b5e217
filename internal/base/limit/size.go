package limit

import (
	"errors"
	"regexp"
	"strconv"
	"strings"
)

// ParseSize reads a number of bytes. Its units are powers of 1024.
func ParseSize(text string) (uint64, error) {
	parts := regexp.MustCompile(`^(\d+(?:\.\d+)?) ?(?:([KMGT])I?)?B?$`).FindStringSubmatch(strings.ToUpper(text))
	if parts != nil {
		n, err := strconv.ParseFloat(parts[1], 64)
		n *= float64(uint64(1) << (10 * strings.Index(" KMGT", parts[2])))
		if err == nil && n >= 1 && n < 1<<62 {
			return uint64(n), nil
		}
	}
	return 0, errors.New("expected a size such as 500MB or 2G")
}

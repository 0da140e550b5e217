package source

import (
	"io"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

func TestEveryEncodingAndLineEndGivesTheSameText(t *testing.T) {
	const clean = "fmod A is *** déjà\n\nendfm\n"
	for _, e := range []encoding.Encoding{
		unicode.UTF8, unicode.UTF8BOM, charmap.ISO8859_1,
		unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
	} {
		for _, end := range []string{"\n", "\r\n", "\r"} {
			for _, text := range []string{clean, strings.TrimSuffix(clean, "\n")} {
				data, err := e.NewEncoder().String(strings.ReplaceAll(text, "\n", end))
				require.NoError(t, err)
				slow := io.MultiReader(strings.NewReader(data[:2]), iotest.OneByteReader(strings.NewReader(data[2:])))
				for _, r := range []io.Reader{strings.NewReader(data), slow} {
					got, err := New("", r).Text()
					require.NoError(t, err)
					assert.Equal(t, clean, got, "%q", data)
				}
			}
		}
	}
}

func TestLinesKeepTheirBytes(t *testing.T) {
	line, _ := New("", strings.NewReader("\"\xe9\u00a0\"")).Line(1)
	assert.Equal(t, "\"\xe9\u00a0\"", line)
}

func TestWhatIsNoTextIsRefused(t *testing.T) {
	_, err := New("", strings.NewReader("\x7fELF\x02\x01\x00")).Text()
	require.ErrorContains(t, err, "not a text file")

	huge := New("", strings.NewReader("one line too many\n"))
	huge.size = MaxSize
	_, err = huge.Text()
	assert.ErrorContains(t, err, "larger than 256 MB")
}

package topochecker

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"image"
	"image/color"
	"image/draw"
	"image/png"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/antlr4-go/antlr/v4"
	"golang.org/x/image/bmp"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/engine/logic/spatial"
	"github.com/lewis-mc/lewis/ir"
)

const maxPixels = 1 << 28

// images is the medium with one picture for each state. A picture is decoded when it is needed and then
// dropped: its atoms take a small part of its room.
type images struct {
	paths   []string
	pos     ir.Position // of the model's declaration
	grid    *spatial.Grid
	workers int
}

func isVolume(path string) bool {
	return slices.Contains([]string{".nii", ".nifti"}, filepath.Ext(strings.TrimSuffix(path, ".gz")))
}

// readImages reads the declaration "bmpdot:KRIPKE=FILE,SPACE=PREFIX", and checks the header of each image.
func (e *Experiment) readImages(uri antlr.Token) error {
	const form = `write "bmpdot:KRIPKE=FILE,SPACE=PREFIX", for BMP or PNG images`
	m := &images{pos: e.at(uri), workers: e.options.Workers}
	scheme, rest, _ := strings.Cut(unquote(uri), ":")
	extensions, ok := map[string][]string{"bmpdot": {".bmp", ".png"}, "pngdot": {".png", ".bmp"}}[scheme]
	if scheme == "med" {
		return diag.NotSupported(m.pos, "med: (NIfTI volumes)")
	} else if !ok {
		return diag.Errorf(m.pos, "unknown kind of model `%s`", scheme).WithHint(form)
	}
	settings := map[string]string{}
	for setting := range strings.SplitSeq(rest, ",") {
		key, value, _ := strings.Cut(setting, "=")
		key = strings.TrimSpace(key)
		if key != "KRIPKE" && key != "SPACE" {
			return diag.Errorf(m.pos, "unknown setting `%s`", key).WithHint(form)
		}
		settings[key] = strings.TrimSpace(value)
	}
	if settings["SPACE"] == "" {
		return diag.Errorf(m.pos, "the model has no SPACE").WithHint(form)
	}
	if err := e.readFrame(uri, settings["KRIPKE"]); err != nil {
		return err
	}
	for state := range e.Model.Frame.Len() {
		m.paths = append(m.paths, firstFile(e.resolve(fmt.Sprintf("%s_%d", settings["SPACE"], state)), extensions))
		header, err := decodeFile(m.paths[state], image.DecodeConfig)
		if err == nil && state == 0 {
			if pixels := int64(header.Width) * int64(header.Height); pixels < 1 || pixels > maxPixels {
				return diag.Errorf(m.pos, "%s has %d pixels; an image may have 1 to %d", m.paths[0], pixels, maxPixels)
			}
			m.grid = spatial.NewGrid(header.Width, header.Height, e.options.Diagonal)
		}
		if err := m.verify(state, header.Width, header.Height, err); err != nil {
			return err
		}
	}
	e.inputs = append(e.inputs, m.paths...)
	e.Model.Space, e.medium = m.grid, m
	return nil
}

// firstFile adds to stem the first extension with which it exists, or else the first of all.
func firstFile(stem string, extensions []string) string {
	return stem + extensions[max(0, slices.IndexFunc(extensions, func(extension string) bool {
		_, err := os.Stat(stem + extension)
		return err == nil
	}))]
}

func decodeFile[T any](path string, decode func(io.Reader) (T, string, error)) (T, error) {
	file, err := os.Open(path)
	if err != nil {
		var none T
		return none, err
	}
	decoded, _, err := decode(bufio.NewReaderSize(file, 1<<16))
	return decoded, errors.Join(err, file.Close())
}

// verify explains why a state's image could not be decoded, or does not have the size of the others.
func (m *images) verify(state, width, height int, err error) error {
	switch {
	case errors.Is(err, image.ErrFormat):
		return diag.Errorf(m.pos, "cannot read %s: it is neither a BMP nor a PNG image", m.paths[state])
	case errors.Is(err, io.EOF), errors.Is(err, io.ErrUnexpectedEOF):
		return diag.Errorf(m.pos, "cannot read %s: the image is cut short", m.paths[state])
	case err != nil:
		return cannotRead(m.pos, m.paths[state], err)
	case width != m.grid.Width || height != m.grid.Height:
		return diag.Errorf(m.pos, "%s is %d by %d pixels, but %s is %d by %d",
			m.paths[state], width, height, m.paths[0], m.grid.Width, m.grid.Height)
	}
	return nil
}

// decode returns a state's image with 8 bits for each channel. Transparency leaves the colours as they are stored.
func (m *images) decode(state int) (*image.NRGBA, error) {
	decoded, err := decodeFile(m.paths[state], image.Decode)
	var bounds image.Rectangle
	if err == nil {
		bounds = decoded.Bounds()
	}
	if err := m.verify(state, bounds.Dx(), bounds.Dy(), err); err != nil {
		return nil, err
	}
	switch decoded := decoded.(type) {
	case *image.NRGBA:
		return decoded, nil
	case *image.RGBA: // the decoders use it for opaque images only
		return (*image.NRGBA)(decoded), nil
	}
	picture := image.NewNRGBA(bounds)
	switch decoded := decoded.(type) {
	case *image.NRGBA64:
		for i := range picture.Pix {
			picture.Pix[i] = decoded.Pix[2*i]
		}
	case *image.Paletted:
		var palette [256]color.NRGBA
		for i, c := range decoded.Palette {
			palette[i] = color.NRGBAModel.Convert(c).(color.NRGBA)
		}
		for point, index := range decoded.Pix {
			setPixel(picture, point, palette[index])
		}
	default:
		draw.Draw((*image.RGBA)(picture), bounds, decoded, image.Point{}, draw.Src)
	}
	return picture, nil
}

func setPixel(picture *image.NRGBA, point int, c color.NRGBA) {
	pixel := picture.Pix[4*point:][:4]
	pixel[0], pixel[1], pixel[2], pixel[3] = c.R, c.G, c.B, c.A
}

// quantities starts with the channels, in the order of a pixel's bytes.
func (m *images) quantities() []string { return []string{"red", "green", "blue", "x", "y"} }

func (m *images) truths(ctx context.Context, atoms []spatial.Atom) ([]spatial.Truth, error) {
	if len(atoms) == 0 {
		return nil, nil
	}
	truths := make([]spatial.Truth, len(atoms))
	for i, atom := range atoms {
		truths[i] = slices.Repeat(spatial.Truth{m.coordinate(atom)}, len(m.paths))
	}
	return truths, eachInParallel(ctx, m.workers, len(m.paths), func(state int) error {
		picture, err := m.decode(state)
		for i, atom := range atoms {
			if err == nil && truths[i][state] == nil {
				truths[i][state] = threshold(picture.Pix, slices.Index(m.quantities(), atom.Name), atom)
			}
		}
		return err
	})
}

// coordinate returns the pixels that satisfy an atom on x or y, and nil for any other atom.
func (m *images) coordinate(atom spatial.Atom) spatial.Set {
	if atom.Name != "x" && atom.Name != "y" {
		return nil
	}
	points := spatial.NewSet(m.grid.Len(), false)
	for point := range m.grid.Len() {
		value := point % m.grid.Width
		if atom.Name == "y" {
			value = point / m.grid.Width
		}
		points.SetTo(uint(point), atom.Holds(float64(value)))
	}
	return points
}

// threshold returns the pixels whose value in a channel satisfies an atom.
func threshold(pixels []byte, channel int, atom spatial.Atom) spatial.Set {
	var holds [256]uint64
	for value := range holds {
		if atom.Holds(float64(value)) {
			holds[value] = 1
		}
	}
	points := spatial.NewSet(len(pixels)/4, false)
	for i := range points.Words() {
		var word uint64
		chunk := pixels[256*i : min(256*(i+1), len(pixels))]
		for j := len(chunk) - 4 + channel; j >= 0; j -= 4 {
			word = word<<1 | holds[chunk[j]]
		}
		points.Words()[i] = word
	}
	return points
}

func (m *images) path(prefix string, state int) string {
	return fmt.Sprintf("%s_%d%s", prefix, state, filepath.Ext(m.paths[state]))
}

func (m *images) paint(w io.Writer, state int, layers []layer) error {
	picture, err := m.decode(state)
	if err != nil {
		return err
	}
	for _, l := range layers {
		for point := range l.points.EachSet() {
			setPixel(picture, int(point), l.colour)
		}
	}
	if filepath.Ext(m.paths[state]) == ".png" {
		return (&png.Encoder{CompressionLevel: png.BestSpeed}).Encode(w, picture)
	}
	return bmp.Encode(w, picture)
}

package spatial

// A Grid is the space of an image. Pixel (x, y) is point y*Width + x, and is joined both ways to its neighbours.
//
// The edges are implicit. Moving a set by one pixel is a shift of its bits, so the operators work on 64 pixels at a time.
type Grid struct {
	Width, Height int
	moves         []move
	left, right   []uint64 // the pixels that have a neighbour on that side
}

// A move leads from a pixel to one of its neighbours.
type move struct{ dx, dy int }

// NewGrid returns a grid whose pixels have 4 neighbours, or 8 with the diagonal ones.
func NewGrid(width, height int, diagonal bool) *Grid {
	g := &Grid{Width: width, Height: height, moves: []move{{0, -1}, {-1, 0}, {1, 0}, {0, 1}}}
	if diagonal {
		g.moves = append(g.moves, move{-1, -1}, move{1, -1}, move{-1, 1}, move{1, 1})
	}
	left, right := NewSet(g.Len(), true), NewSet(g.Len(), true)
	for y := range height {
		left.Clear(uint(y * width))
		right.Clear(uint(y*width + width - 1))
	}
	g.left, g.right = left.Words(), right.Words()
	return g
}

// Len returns the number of pixels.
func (g *Grid) Len() int { return g.Width * g.Height }

// Successors returns the neighbours of a pixel, in the buffer.
func (g *Grid) Successors(point int32, buffer *[8]int32) []int32 {
	neighbours := buffer[:0]
	column, row := int(point)%g.Width, int(point)/g.Width
	for _, m := range g.moves {
		if x, y := column+m.dx, row+m.dy; x >= 0 && x < g.Width && y >= 0 && y < g.Height {
			neighbours = append(neighbours, int32(y*g.Width+x))
		}
	}
	return neighbours
}

// shift moves some pixels of word i. They land in the words j and j+1, either of which may lie outside the grid.
func (g *Grid) shift(i int, pixels uint64, m move) (j int, first, second uint64) {
	if m.dx < 0 {
		pixels &= g.left[i]
	} else if m.dx > 0 {
		pixels &= g.right[i]
	}
	offset := m.dy*g.Width + m.dx
	return i + offset>>6, pixels << (offset & 63), pixels >> (64 - offset&63)
}

// Near returns the pixels of p and their neighbours.
func (g *Grid) Near(p Set) Set {
	near := p.Clone()
	words := near.Words()
	for i, pixels := range p.Words() {
		if pixels == 0 {
			continue
		}
		for _, m := range g.moves {
			j, first, second := g.shift(i, pixels, m)
			if uint(j) < uint(len(words)) {
				words[j] |= first
			}
			if uint(j+1) < uint(len(words)) {
				words[j+1] |= second
			}
		}
	}
	words[len(words)-1] &= ^uint64(0) >> (-g.Len() & 63) // drop what moved below the last row
	return near
}

// Surrounded is the search of [Graph.Surrounded] with a worklist of words. A word returns to the list only when
// it has lost a pixel, so the time is linear even in a maze.
func (g *Grid) Surrounded(p, q Set) Set {
	result := p.Clone()
	safe, wall, exposed := result.Words(), q.Words(), p.Union(q).Complement().Words()
	var work []int32
	for i, pixels := range exposed {
		if pixels != 0 {
			work = append(work, int32(i))
		}
	}
	expose := func(i int, pixels uint64) {
		if uint(i) >= uint(len(safe)) || pixels&safe[i] == 0 {
			return
		}
		pixels &= safe[i]
		safe[i] &^= pixels
		pixels &^= wall[i]
		if pixels != 0 && exposed[i] == 0 {
			work = append(work, int32(i))
		}
		exposed[i] |= pixels
	}
	for len(work) > 0 {
		i := int(pop(&work))
		pixels := g.floodWord(i, exposed[i], safe[i]&^wall[i])
		safe[i] &^= pixels
		exposed[i] = 0
		for _, m := range g.moves {
			j, first, second := g.shift(i, pixels, m)
			expose(j, first)
			expose(j+1, second)
		}
	}
	return result
}

// floodWord spreads some pixels of word i along their rows, through the open pixels of that word.
func (g *Grid) floodWord(i int, pixels, open uint64) uint64 {
	for {
		more := ((pixels&g.right[i])<<1 | (pixels&g.left[i])>>1) & open &^ pixels
		if more == 0 {
			return pixels
		}
		pixels |= more
	}
}

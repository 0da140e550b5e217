package statespace

// A paged is an array that grows without copying, and so without a peak of twice its size. Its values hold no pointer.
type paged[T any] struct {
	pages []*[pageLen]T
	len   int
	spare []*[pageLen]T // forgotten pages, for the next that are needed
	arena *arena
}

const pageLen = 1 << 12

func (p *paged[T]) at(i int) *T { return &p.pages[uint(i)/pageLen][uint(i)%pageLen] }

func (p *paged[T]) push(value T) {
	if p.len == len(p.pages)*pageLen {
		p.reserve(1)
	}
	*p.at(p.len) = value
	p.len++
}

// reserve makes room for n more values, which the caller may set before it raises len.
func (p *paged[T]) reserve(n int) {
	for p.len+n > len(p.pages)*pageLen {
		if last := len(p.spare) - 1; last >= 0 {
			p.pages, p.spare = append(p.pages, p.spare[last]), p.spare[:last]
		} else {
			p.pages = append(p.pages, (*[pageLen]T)(take[T](p.arena, pageLen)))
		}
	}
}

// has reports whether value i has been pushed, and not forgotten.
func (p *paged[T]) has(i int) bool { return i < p.len && p.pages[i/pageLen] != nil }

// forget frees the pages that hold only values before i.
func (p *paged[T]) forget(i int) {
	for page := min(i, p.len)/pageLen - 1; page >= 0 && p.pages[page] != nil; page-- {
		p.pages[page], p.spare = nil, append(p.spare, p.pages[page])
	}
}

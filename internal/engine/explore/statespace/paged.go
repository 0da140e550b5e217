package statespace

// A paged is an array that grows without copying, and so without a peak of twice its size.
type paged[T any] struct {
	pages []*[pageLen]T
	len   int
	spare *[pageLen]T // a forgotten page, for the next that is needed
}

const pageLen = 1 << 12

func (p *paged[T]) at(i int) *T { return &p.pages[i/pageLen][i%pageLen] }

func (p *paged[T]) push(value T) {
	if p.len%pageLen == 0 {
		if p.spare == nil {
			p.spare = new([pageLen]T)
		}
		p.pages, p.spare = append(p.pages, p.spare), nil
	}
	*p.at(p.len) = value
	p.len++
}

// forget frees the pages that hold only values before i.
func (p *paged[T]) forget(i int) {
	for page := i/pageLen - 1; page >= 0 && p.pages[page] != nil; page-- {
		p.pages[page], p.spare = nil, p.pages[page]
	}
}

package tree

// The split decides the gain. If the two halves of a state vary apart, each has about the square root of the number of states,
// and only roots count. If one half tells the other, it is new in most states, and nothing is gained. Atoms that one step changes
// together belong on one side. So a trial grows sets of cells along such steps, and tries them on a sample of states.

import (
	"math/bits"
	"slices"
	"sort"

	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
)

// A sample is some states, each with the one that it was first reached from.
type sample struct {
	states, parents [][]uint32
	of              int // how many states there are in all
}

// A cellSet has a bit for each of its cells.
type cellSet = uint64

type trial struct {
	sample
	cells    int
	hashes   [][maxCells]uint64 // by state and cell: the sum of the hashes of the atoms
	affinity [maxCells][maxCells]float64
	counter  counter
}

// choose returns the best split that it finds, and about how many halves that would give all states.
func choose(s sample, atoms statespace.Atoms) (best split, halves float64) {
	d := &dealer{split: split{firsts: findCells(s.states, atoms)}, atoms: atoms}
	t := &trial{sample: s, cells: len(d.firsts) + 1, hashes: make([][maxCells]uint64, len(s.states))}
	for i, state := range s.states {
		t.hashes[i] = hashByCell(d, state)
		t.noteStep(hashByCell(d, s.parents[i]), t.hashes[i])
	}
	d.leafOf = make([]uint8, t.cells)
	t.assign(d.leafOf, ^cellSet(0)>>(64-t.cells), 0, leaves)
	return d.split, s.halves(d)
}

// halves estimates how many halves a dealer gives all states.
func (s sample) halves(d *dealer) float64 {
	var parts dealt
	var sides [2][]uint64
	for _, state := range s.states {
		d.deal(state, &parts)
		var sums [2]uint64
		for leaf := range leaves {
			for _, atom := range parts.part(leaf) {
				sums[2*leaf/leaves] = sums[2*leaf/leaves]*golden + pair{atom, uint32(leaf)}.hash()
			}
		}
		sides[0], sides[1] = append(sides[0], sums[0]), append(sides[1], sums[1])
	}
	var c counter
	return c.estimate(sides[0], s.of) + c.estimate(sides[1], s.of)
}

// findCells cuts the order of atoms so that few states have two different atoms in one cell.
func findCells(states [][]uint32, atoms statespace.Atoms) (firsts []uint32) {
	follows := map[uint32][]uint32{} // some of the atoms that stand just before each
	for _, state := range states {
		for i, atom := range state {
			before := follows[atom]
			if i > 0 && state[i-1] != atom && !slices.Contains(before, state[i-1]) && len(before) < maxCells {
				before = append(before, state[i-1])
			}
			follows[atom] = before
		}
	}
	var all []uint32
	for atom := range follows {
		all = append(all, atom)
	}
	slices.SortFunc(all, atoms.Order)
	cell := map[uint32]bool{}
	for i, atom := range all {
		if slices.ContainsFunc(follows[atom], func(other uint32) bool { return cell[other] }) && atoms.Order(all[i-1], atom) < 0 {
			firsts, cell = append(firsts, atom), map[uint32]bool{}
		}
		cell[atom] = true
	}
	if len(firsts) < maxCells {
		return firsts
	}
	few := make([]uint32, maxCells-1)
	for i := range few {
		few[i] = firsts[(i+1)*len(firsts)/maxCells]
	}
	return few
}

func hashByCell(d *dealer, state []uint32) (sums [maxCells]uint64) {
	for _, atom := range state {
		sums[d.cell(atom)] += pair{atom, 1}.hash()
	}
	return sums
}

func (t *trial) noteStep(from, to [maxCells]uint64) {
	var changed []int
	for cell := range t.cells {
		if from[cell] != to[cell] {
			changed = append(changed, cell)
		}
	}
	for _, a := range changed {
		for _, b := range changed {
			t.affinity[a][b] += 1 / float64(len(changed))
		}
	}
}

// assign deals some cells to so many leaves.
func (t *trial) assign(leafOf []uint8, cells cellSet, first, count int) {
	if count == 1 || bits.OnesCount64(cells) <= 1 {
		for _, cell := range members(cells) {
			leafOf[cell] = uint8(first)
		}
		return
	}
	left := t.bisect(cells, len(t.hashes)*count/leaves)
	t.assign(leafOf, left, first, count/2)
	t.assign(leafOf, cells&^left, first+count/2, count/2)
}

// bisect returns one side of the best cut of some cells, judged by the first n states.
func (t *trial) bisect(cells cellSet, n int) (best cellSet) {
	const seeds = 3
	all, least := members(cells), 0.0
	whole, side := t.project(cells, n, nil), make([]uint64, n)
	try := func(left cellSet) (isHeavy bool) {
		side = t.project(left, n, side)
		own := t.counter.estimate(side, t.of)
		for i := range side {
			side[i] = whole[i] - side[i]
		}
		other := t.counter.estimate(side, t.of)
		if best == 0 || own+other < least {
			best, least = left, own+other
		}
		return own >= other
	}
	orders := [][]int{all}
	for i := range min(seeds, len(all)) {
		orders = append(orders, t.grow(all[i*len(all)/min(seeds, len(all))], cells))
	}
	for _, order := range orders {
		sort.Search(len(order)-1, func(i int) bool { return try(setOf(order[:i+1])) })
	}
	for isBetter := n == len(t.hashes); isBetter && least > float64(t.of/negligible); {
		before := least
		for _, cell := range all {
			if moved := best ^ 1<<cell; moved != 0 && moved != cells {
				try(moved)
			}
		}
		isBetter = least < 0.9*before
	}
	return best
}

// grow orders some cells from a seed: next is the one that has the largest share of its steps with those before.
func (t *trial) grow(seed int, cells cellSet) []int {
	order := []int{seed}
	for rest := members(cells &^ (1 << seed)); len(rest) > 0; {
		share := func(cell int) (sum float64) {
			for _, other := range order {
				sum += t.affinity[cell][other]
			}
			return sum / (t.affinity[cell][cell] + 1)
		}
		next := 0
		for i := range rest {
			if share(rest[i]) > share(rest[next]) {
				next = i
			}
		}
		order = append(order, rest[next])
		rest = slices.Delete(rest, next, next+1)
	}
	return order
}

// project returns a hash of what each of the first n states has in some cells.
func (t *trial) project(cells cellSet, n int, into []uint64) []uint64 {
	into, all := into[:0], members(cells)
	for i := range t.hashes[:n] {
		var sum uint64
		for _, cell := range all {
			sum += t.hashes[i][cell]
		}
		into = append(into, sum)
	}
	return into
}

func members(s cellSet) (cells []int) {
	for ; s != 0; s &= s - 1 {
		cells = append(cells, bits.TrailingZeros64(s))
	}
	return cells
}

func setOf(cells []int) (s cellSet) {
	for _, cell := range cells {
		s |= 1 << cell
	}
	return s
}

// A counter is a table of how often each hash occurs.
type counter []occurrences

type occurrences struct {
	hash  uint64
	count int
}

// estimate returns about how many different values a population has, given those of a sample. The more values occur just
// once, and the fewer twice, the more are unseen (Chao, "Nonparametric Estimation of the Number of Classes in a Population", 1984).
func (c *counter) estimate(hashes []uint64, population int) float64 {
	width := bits.Len(uint(len(hashes))) + 1
	table := slices.Grow((*c)[:0], 1<<width)[:1<<width]
	clear(table)
	*c = table
	var atLeast [4]float64 // the values that occur at least so often
	for _, hash := range hashes {
		i := int(hash * golden >> (64 - width))
		for table[i].count != 0 && table[i].hash != hash {
			i = (i + 1) & (len(table) - 1)
		}
		table[i] = occurrences{hash, table[i].count + 1}
		if table[i].count < len(atLeast) {
			atLeast[table[i].count]++
		}
	}
	once, twice := atLeast[1]-atLeast[2], atLeast[2]-atLeast[3]
	return min(atLeast[1]+once*(once-1)/(2*twice+2), float64(population))
}

package label

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// withHub adds a vertex that is joined to all the others.
func (s structure) withHub() structure {
	hub := structure{s.n + 1, slices.Clone(s.facts)}
	for v := range int32(s.n) {
		hub.facts = append(hub.facts, []int32{1, int32(s.n), v})
	}
	return hub
}

func TestComponentsAreLabelledInLittleWork(t *testing.T) {
	rings := cycle(3).plus(cycle(4)).plus(cycle(5)).plus(cycle(6))
	hexagons, triangles := cycle(6).times(3).withHub(), cycle(3).times(2).plus(cycle(6).times(2)).withHub()
	r, seen := rand.New(rand.NewPCG(3, 3)), map[string]string{}
	for name, s := range map[string]structure{
		"rings":            rings.times(30),
		"rings on a hub":   rings.times(30).withHub(),
		"rings on hubs":    rings.times(5).withHub().times(4),
		"equal hubs":       hexagons.times(2).withHub().times(2),
		"mixed hubs":       hexagons.plus(triangles).withHub().times(2),
		"other mixed hubs": hexagons.times(2).withHub().plus(triangles.times(2).withHub()),
	} {
		polls := 0
		g := &Graph{Poll: func() {
			polls++
			require.Less(t, polls, 20, name)
		}}
		form := s.form(t, g)
		assert.Empty(t, seen[form], name)
		seen[form] = name
		for range 5 {
			require.Equal(t, form, s.shuffled(r).form(t, g), name)
		}
	}
}

func TestAPollCanEndALabelling(t *testing.T) {
	complete := undirected(60, func(int, int) bool { return true })
	for _, s := range []structure{complete, complete.times(2)} {
		g := &Graph{Poll: func() { panic("enough") }}
		s.load(g)
		require.PanicsWithValue(t, "enough", func() { g.Order() })
		g.Poll = nil
		small := rook().plus(shrikhande())
		assert.Equal(t, small.form(t, &Graph{}), small.form(t, g))
	}
}

package aadl

import (
	"math/big"
	"slices"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/frontend/aadl/parser"
	"github.com/lewis-mc/lewis/ir"
)

// An element is a component, a port or a connection of the instance.
type element struct {
	name       string
	pos        ir.Position
	parent     *element
	category   string // of a component; else "in", "out" or "connection"
	properties map[string]parser.IAssociationContext
	declared   kind // of a port or of data

	// A component has these.
	members                      map[string]*element
	ports, children, connections []*element
	period                       *big.Rat // in ms
	annex                        parser.IAnnexContext
	annexUnit                    *unit

	from, to *element   // the ends of a connection
	feeder   *element   // the connection that ends at a port
	feeds    []*element // those that start at it
}

// path returns the element's name below the root.
func (e *element) path() string {
	if e.parent == nil || e.parent.parent == nil {
		return e.name
	}
	return e.parent.path() + "." + e.name
}

func (e *element) member(name antlr.ParseTree) *element {
	m := e.members[key(name)]
	if m == nil {
		unknown(start(name), e.path()+" has no part", name.GetText(), e.memberNames())
	}
	return m
}

func (e *element) memberNames() (names []string) {
	for _, m := range e.members {
		names = append(names, m.name)
	}
	return names
}

// add declares a member, or returns the one that a declaration refines.
func (e *element) add(name antlr.TerminalNode, refined parser.IRefinedContext, category string, list *[]*element) *element {
	if refined != nil {
		m := e.member(name)
		if !slices.Contains(*list, m) {
			fail(start(name), "%s cannot be refined to another kind of part", m.path())
		}
		m.category = category
		return m
	}
	m := newElement(name.GetText(), start(name), e, category)
	declareOnce(e.members, name, m)
	*list = append(*list, m)
	return m
}

func newElement(name string, pos ir.Position, parent *element, category string) *element {
	return &element{
		name: name, pos: pos, parent: parent, category: category,
		properties: map[string]parser.IAssociationContext{}, members: map[string]*element{},
	}
}

// An instantiator unfolds an implementation into a tree of elements.
type instantiator struct {
	*library
	components int
}

// A use is a mention of a classifier.
type use struct {
	pos  ir.Position
	name string // in full, or "" for none
}

func (l *library) use(from *unit, r parser.IReferenceContext) use {
	if r == nil {
		return use{}
	}
	return use{at(r), l.qualified(from, at(r), r.GetText())}
}

func (l *library) instantiate(root use) *element {
	c := l.classifier(root.pos, root.name)
	if !c.isImplementation() || c.category() != "system" {
		fail(at(c.GetOwn()), "the root must be a system implementation, and %s is none", c)
	}
	e := newElement(c.String(), at(c.GetOwn()), nil, "system")
	(&instantiator{library: l}).unfold(e, root, 0)
	return e
}

// unfold gives a component its parts. Properties are set from the inside out, so that an outer association has the last word.
func (in *instantiator) unfold(e *element, of use, depth int) {
	in.components++
	if depth > maxDepth {
		fail(e.pos, "%s contains itself, or components are nested more than %d deep", of.name, maxDepth)
	} else if in.components > maxComponents {
		fail(e.pos, "the model has more than %d components", maxComponents)
	}
	if !slices.Contains([]string{"system", "process", "thread group", "thread", "data"}, e.category) {
		refuse(e.pos, "the "+e.category+" subcomponent "+e.name)
	}
	lineage, _ := in.lineage(of.pos, of.name)
	uses, blocks := map[*element]use{}, map[*element][]parser.IBlockContext{}
	var sections []parser.ISectionContext
	for _, c := range lineage {
		if c.category() != e.category && c.category() != "abstract" {
			fail(of.pos, "%s is a %s, but %s is a %s", e.name, e.category, c, c.category())
		}
		requireOneBehaviour(c)
		for _, s := range c.AllSection() {
			sections = append(sections, s)
			refuseSection(s)
			in.addParts(e, c.unit, s, uses, blocks)
		}
	}
	for _, child := range e.children {
		if e.category == "data" {
			refuse(child.pos, "data with subcomponents")
		} else if (child.category == "data") != (e.category == "thread") {
			refuse(child.pos, "the "+child.category+" subcomponent "+child.name+" in a "+e.category)
		}
		in.unfold(child, uses[child], depth+1)
	}
	if e.category == "data" {
		e.declared = in.kindOf(of)
	}
	for _, m := range slices.Concat(e.ports, e.children, e.connections) {
		for _, block := range blocks[m] {
			if block != nil {
				m.associate(block.AllAssociation())
			}
		}
	}
	for _, s := range sections {
		for _, c := range s.AllConnection() {
			e.connect(c)
		}
	}
	e.associate(associationsOf(lineage))
	in.auditOutside(lineage)
}

// requireOneBehaviour lets an extension replace a behaviour annex, but no classifier its own.
func requireOneBehaviour(c *classifier) {
	hasOne := false
	for _, s := range c.AllSection() {
		if a := s.Annex(); a != nil && key(a.ID()) == "behavior_specification" {
			refuseModes(a.InModes())
			if hasOne {
				fail(at(a), "%s has a second behaviour annex", c)
			}
			hasOne = true
		}
	}
}

func refuseSection(s parser.ISectionContext) {
	switch {
	case s.Prototype(0) != nil:
		refuse(at(s), "a prototype")
	case s.ModeDeclaration(0) != nil || s.ModeTransition(0) != nil:
		refuse(at(s), "a mode")
	case s.CallSequence(0) != nil:
		refuse(at(s), "a call sequence")
	case s.InnerFeature(0) != nil:
		refuse(at(s), "an internal or processor feature")
	case s.Properties() != nil: // before the parts, since it is the reason for what is amiss in them
		for _, a := range s.Properties().AllAssociation() {
			refuseHybrid(a)
		}
	}
}

func refuseModes(modes parser.IInModesContext) {
	if modes != nil {
		refuse(at(modes), "a mode")
	}
}

func refuseArray(dimension parser.IDimensionContext) {
	if dimension != nil {
		refuse(at(dimension), "an array")
	}
}

// addParts declares a section's ports, subcomponents and behaviour, and notes their classifiers and properties.
func (in *instantiator) addParts(e *element, from *unit, s parser.ISectionContext, uses map[*element]use, blocks map[*element][]parser.IBlockContext) {
	for _, f := range s.AllFeature() {
		direction, rest, _ := strings.Cut(words(f.FeatureKind()), " ")
		if rest != "data port" {
			refuse(at(f), "the "+words(f.FeatureKind())+" "+f.ID().GetText())
		}
		refuseArray(f.Dimension(0))
		p := e.add(f.ID(), f.Refined(), direction, &e.ports)
		if f.Reference() != nil {
			p.declared = in.kindOfValue(in.use(from, f.Reference()))
		}
		blocks[p] = append(blocks[p], f.Block())
	}
	for _, d := range s.AllSubcomponent() {
		refuseArray(d.Dimension(0))
		refuseModes(d.InModes())
		child := e.add(d.ID(), d.Refined(), words(d.Category()), &e.children)
		if d.Reference() != nil {
			uses[child] = in.use(from, d.Reference())
		}
		blocks[child] = append(blocks[child], d.Block())
	}
	if a := s.Annex(); a != nil && key(a.ID()) == "behavior_specification" {
		if e.category != "thread" && a.ANNEX() != nil {
			refuse(at(a), "a behaviour annex in a "+e.category)
		}
		e.annex, e.annexUnit = a, from
	}
}

// kindOf returns the kind of value that a data classifier declares, or unset.
func (l *library) kindOf(u use) kind {
	lineage, base := l.lineage(u.pos, u.name)
	base, size, _ := strings.Cut(base, "_")
	for _, a := range associationsOf(lineage) {
		if propertyName(a.Name().GetText()) == "data_model::data_representation" {
			base = key(a.Value(0))
		}
	}
	k, ok := map[string]kind{"": unset, "boolean": boolean, "integer": integer, "natural": integer, "unsigned": integer, "float": float}[base]
	switch {
	case !ok:
		refuse(u.pos, "data of the kind "+base)
	case k == integer && (size != "" || base != "integer"):
		l.warn(diag.Warningf(u.pos, "the range of %s is ignored: integers have any size and sign", u.name))
	case k == float && size == "32":
		l.warn(diag.Warningf(u.pos, "the precision of %s is ignored: floats have 64 bits", u.name))
	}
	return k
}

// kindOfValue is kindOf for a port or a variable, which takes nothing else from its classifier.
func (l *library) kindOfValue(u use) kind {
	lineage, _ := l.lineage(u.pos, u.name)
	l.auditUnread(associationsOf(lineage), "for a port or a variable of this type")
	return l.kindOf(u)
}

// associationsOf returns those in the sections of some classifiers.
func associationsOf(lineage []*classifier) (all []parser.IAssociationContext) {
	for _, c := range lineage {
		for _, s := range c.AllSection() {
			if s.Properties() != nil {
				all = append(all, s.Properties().AllAssociation()...)
			}
		}
	}
	return all
}

func (e *element) connect(d parser.IConnectionContext) {
	if kind := words(d.ConnectionKind()); kind != "port" && kind != "data port" {
		refuse(at(d), "a connection of the kind "+kind)
	} else if d.GetArrow() != nil && d.GetArrow().GetText() != "->" {
		refuse(place(d.GetArrow()), "a connection in both directions")
	} else if d.GetArrow() == nil && d.Refined() == nil {
		fail(at(d), "the connection has no ends")
	}
	refuseModes(d.InModes())
	c := newElement("", at(d), e, "connection")
	if d.ID() != nil {
		c = e.add(d.ID(), d.Refined(), "connection", &e.connections)
	}
	if d.Block() != nil {
		c.associate(d.Block().AllAssociation())
	}
	if d.Refined() != nil {
		return
	}
	c.from, c.to = e.end(d.GetFrom(), "in", "out"), e.end(d.GetTo(), "out", "in")
	if c.from.parent == e && c.to.parent == e {
		refuse(c.pos, "a connection that passes through no thread")
	} else if c.to.feeder != nil {
		fail(c.pos, "the data port %s has a second source", c.to.path())
	}
	c.to.feeder, c.from.feeds = c, append(c.from.feeds, c)
}

// end returns the port at an end of a connection, which has one direction if it is the component's own, and another if not.
func (e *element) end(path parser.IPathContext, own, inner string) *element {
	p := e.find(path)
	if p.category == "data" {
		refuse(at(path), "a connection to data")
	} else if (p.parent != e || p.category != own) && (p.parent.parent != e || p.category != inner) {
		fail(at(path), "expected an %s port of this component, or an %s port of a subcomponent", own, inner)
	}
	return p
}

func (e *element) find(path parser.IPathContext) *element {
	for _, step := range path.AllStep() {
		if step.NUMBER(0) != nil {
			refuse(at(step), "an array")
		}
		e = e.member(step.ID())
	}
	return e
}

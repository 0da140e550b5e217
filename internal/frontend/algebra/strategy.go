package algebra

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/frontend/syntax"
	"github.com/lewis-mc/lewis/internal/ir/irutil"
	"github.com/lewis-mc/lewis/ir"
)

// This file has a module's named strategies and their definitions. strategymap.go has how morphisms map them.

// A strategyDecl declares a strategy.
type strategyDecl struct {
	name     string
	rank     []sortRef // the arguments, then the subject
	metadata string
	pos      ir.Position
}

func (d strategyDecl) domain() []sortRef { return d.rank[:len(d.rank)-1] }

func (d declarer) declareStrategies() {
	for i, s := range d.source.Strategies {
		if i == 0 && !d.source.IsStrategic() {
			d.db.warn(diag.Warningf(s.Name.Pos, "a strategy belongs in a strategy module"+refused).WithHint("write smod and endsm"))
		}
		decl := strategyDecl{name: s.Name.Text, metadata: s.Metadata, pos: s.Name.Pos}
		for _, t := range s.Rank {
			decl.rank = append(decl.rank, d.sortRef(t))
		}
		d.strategies, d.system = append(d.strategies, decl), true
	}
}

func (s *signature) addStrategies() {
	for _, m := range s.closure {
		for _, d := range m.strategies {
			if decl := s.strategyDecl(d); decl != nil {
				s.Strategies = append(s.Strategies, decl)
			}
		}
	}
}

// strategyDecl returns nil if the signature lacks one of the sorts.
func (s *signature) strategyDecl(d strategyDecl) *ir.StrategyDecl {
	var rank []*ir.Sort
	for _, ref := range d.rank {
		rank = append(rank, s.sort(ref))
	}
	if slices.Contains(rank, nil) {
		return nil
	}
	last := len(rank) - 1
	return &ir.StrategyDecl{Name: d.name, Domain: rank[:last:last], Subject: rank[last], Metadata: d.metadata, Pos: d.pos}
}

// ownStrategies returns the module's own declarations, in its signature.
func (m *Module) ownStrategies() (own []*ir.StrategyDecl) {
	for _, d := range m.strategies {
		if decl := m.sig.strategyDecl(d); decl != nil {
			own = append(own, decl)
		}
	}
	return own
}

func (s *signature) hasStrategy(name string, domain []sortRef) bool {
	return slices.ContainsFunc(s.Strategies, func(d *ir.StrategyDecl) bool { return d.Name == name && s.sameKinds(refsOf(d.Domain), domain) })
}

func refsOf(sorts []*ir.Sort) (refs []sortRef) {
	for _, sort := range sorts {
		refs = append(refs, refOf(sort))
	}
	return refs
}

func (m *Module) adoptStrategies() {
	for _, d := range m.sig.Strategies {
		m.strategies = append(m.strategies, strategyDecl{d.Name, append(refsOf(d.Domain), refOf(d.Subject)), d.Metadata, d.Pos})
	}
	m.definitions = &m.sig.Definitions
}

// allRules returns the rules of the module's closure, each in its own signature.
func (m *Module) allRules() (all []*ir.Statement) {
	for _, part := range m.sig.closure {
		if part.sig.System {
			all = append(all, part.own()[rules]...)
		}
	}
	return all
}

// ownDefinitions returns the module's own definitions, in its signature.
func (m *Module) ownDefinitions() []*ir.StrategyDefinition {
	if m.definitions != nil {
		m.db.repeat(m.said.definitions)
		return *m.definitions
	}
	defer m.db.record(&m.said.definitions)()
	var own []*ir.StrategyDefinition
	switch {
	case m.base != nil && len(m.base.ownDefinitions()) > 0:
		own = m.translatedDefinitions(m.derivation(), m.base.ownDefinitions())
	case m.base == nil && m.source != nil:
		for _, source := range m.source.Definitions {
			if d, err := m.parseDefinition(source); err != nil {
				m.db.fail(source.Explain(err))
			} else {
				own = append(own, d)
			}
		}
	}
	m.definitions = &own
	return own
}

func (m *Module) parseDefinition(source syntax.Statement) (*ir.StrategyDefinition, error) {
	d, err := m.Parser().Definition(source.Keyword, source.Tokens)
	if err != nil {
		return nil, err
	}
	d.Comment = source.Comment
	if d.Nonexec {
		return d, nil
	}
	return d, StrategyError(irutil.CheckDefinition(d), d.Pos, source.Tokens)
}

// StrategyError returns the error of a fault, or nil for none. The tokens, if they hold its variable, place it.
func StrategyError(fault *irutil.StrategyFault, pos ir.Position, tokens []syntax.Token) error {
	if fault == nil {
		return nil
	}
	return diag.Errorf(placeOfVariable(fault.Var, pos, tokens), "%s", fault)
}

// flatDefinitions returns the module's definitions and then those of its imports, less some that it has absorbed.
func (m *Module) flatDefinitions(absorbed []*Module) []*ir.StrategyDefinition {
	all := slices.Clip(m.ownDefinitions())
	for _, imported := range m.sig.closure[:len(m.sig.closure)-1] {
		if own := imported.ownDefinitions(); len(own) > 0 && !slices.Contains(absorbed, imported) {
			all = append(all, m.translatedDefinitions(m.sig.inclusion(), own)...)
			m.sig.inclusion().forget()
		}
	}
	return all
}

func (m *Module) translatedDefinitions(t *translator, list []*ir.StrategyDefinition) (copies []*ir.StrategyDefinition) {
	for _, d := range list {
		image := *d
		image.Call, image.Body = t.strategy(d.Call), t.strategy(d.Body)
		guard := t.statement(&ir.Statement{Label: d.Label, Conditions: d.Conditions, Print: d.Print})
		image.Label, image.Conditions, image.Print = guard.Label, guard.Conditions, guard.Print
		switch err := t.failure(); {
		case err != nil:
			m.db.fail(err)
		case image.Call.Form == ir.StrategyCall:
			copies = append(copies, &image)
		case !d.Nonexec:
			m.db.warn(diag.Warningf(d.Pos, "this definition is dropped in %s, where a view has made an expression of %s", m.name, d.Call.Name))
		}
	}
	return copies
}

package syntax

import (
	"strconv"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/lists"
	"github.com/lewis-mc/lewis/internal/frontend/syntax/parser"
	"github.com/lewis-mc/lewis/internal/ir/mixfix"
)

// A builder turns ANTLR's tree into this package's types, leaving out what failed to parse.
type builder struct {
	report func(*diag.Diagnostic)
	failed map[antlr.Tree]bool
}

func (b *builder) item(ctx parser.IItemContext) Item {
	switch {
	case b.failed[ctx]:
		return nil
	case ctx.Module() != nil:
		return b.module(ctx.Module())
	case ctx.View() != nil:
		return b.view(ctx.View())
	}
	return b.command(ctx.Command())
}

func (b *builder) unit(keyword Token, name parser.INameContext, parameters parser.IParametersContext) Unit {
	u := Unit{Keyword: keyword, Name: first(name)}
	if parameters != nil {
		for _, p := range parameters.AllParameter() {
			u.Parameters = append(u.Parameters, Parameter{first(p.Name()), b.expression(p.Expression())})
		}
	}
	return u
}

func (b *builder) module(ctx parser.IModuleContext) *Module {
	m := &Module{Unit: b.unit(first(ctx), ctx.Name(), ctx.Parameters())}
	m.Keyword.Text = LongForm(m.Keyword.Text)
	for _, d := range ctx.AllDeclaration() {
		if d.GetChildCount() == 0 {
			continue
		}
		// An operator outlives a bad attribute, and any declaration outlives words after its end.
		if ops, ok := d.GetChild(0).(*parser.OperatorsContext); ok && ops.Rank() != nil && !b.failed[ops.Rank()] && !b.failed[ops.OpName()] {
			m.Ops = append(m.Ops, b.operators(ops)...)
		} else if !b.failed[d.GetChild(0)] {
			b.declaration(m, d.GetChild(0))
		}
	}
	return m
}

func (b *builder) declaration(m *Module, ctx antlr.Tree) {
	switch ctx := ctx.(type) {
	case *parser.ImportationContext:
		m.Imports = append(m.Imports, Import{first(ctx), b.expression(ctx.Expression())})
	case *parser.SortsContext:
		m.Sorts = append(m.Sorts, lists.Map(ctx.AllSort(), sortName)...)
	case *parser.SubsortsContext:
		levels := lists.Map(ctx.AllSortList(), func(list parser.ISortListContext) []Name { return lists.Map(list.AllSort(), sortName) })
		keyword := first(ctx).Text
		m.Subsorts = append(m.Subsorts, Subsorts{levels, keyword == "subclass" || keyword == "subclasses"})
	case *parser.VariablesContext:
		m.Variables = append(m.Variables, variables(ctx))
	case *parser.ClassContext:
		m.Classes = append(m.Classes, Class{sortName(ctx.Sort()), lists.Map(ctx.AllField(), field)})
	case *parser.StatementContext:
		keyword := ctx.GetStart().(*symbol)
		m.Statements = append(m.Statements, Statement{keyword.tokens[0], keyword.tokens[1:], keyword.comment})
	case *parser.StrategyContext:
		if keyword := ctx.GetStart().(*symbol); strings.HasPrefix(keyword.GetText(), "strat") {
			m.Strategies = append(m.Strategies, b.strategies(keyword.tokens)...)
		} else {
			m.Definitions = append(m.Definitions, Statement{keyword.tokens[0], keyword.tokens[1:], keyword.comment})
		}
	}
}

func variables(ctx parser.IVariablesContext) Variables {
	return Variables{span(ctx.VariableNames()), sortOrKind(ctx.SortOrKind())}
}

func field(ctx parser.IFieldContext) Field {
	words := lists.Map(ctx.AllName(), func(name parser.INameContext) Token { return first(name) })
	return Field{joined(words), sortOrKind(ctx.SortOrKind())}
}

func sortName(ctx parser.ISortContext) Name {
	return Name{first(ctx), lists.Map(ctx.AllArguments(), arguments)}
}

func arguments(ctx parser.IArgumentsContext) []Name { return lists.Map(ctx.AllSort(), sortName) }

func sortOrKind(ctx parser.ISortOrKindContext) Type {
	return Type{lists.Map(ctx.AllSort(), sortName), ctx.GetKind() != nil}
}

func rank(ctx parser.IRankContext) Rank {
	types := lists.Map(ctx.AllSortOrKind(), sortOrKind)
	if ctx.GetArrow().GetText() == "~>" {
		for i := range types {
			types[i].Kind = true
		}
	}
	return types
}

// joined returns an operator's name as one token. Parentheses around the whole name are no part of it.
func joined(tokens []Token) Token {
	if len(tokens) > 2 && groupLength(tokens) == len(tokens) {
		tokens = inside(tokens)
	}
	return Token{Text: mixfix.Name(texts(tokens)), Pos: tokens[0].Pos}
}

func texts(tokens []Token) []string { return lists.Map(tokens, func(t Token) string { return t.Text }) }

// groupLength returns the length of the group in parentheses that starts the tokens, or 1 if there is none.
func groupLength(tokens []Token) int {
	depth := 0
	for i, t := range tokens {
		depth += nesting(t.Text, "(", ")")
		if depth == 0 {
			return i + 1
		}
	}
	return len(tokens)
}

func inside(group []Token) []Token { return group[1 : len(group)-1] }

func (b *builder) expression(ctx parser.IExpressionContext) Expression {
	parts := lists.Map(ctx.AllSummand(), b.summand)
	if len(parts) == 1 {
		return parts[0]
	}
	return Sum{parts}
}

func (b *builder) summand(ctx parser.ISummandContext) Expression {
	var e Expression = Named{first(ctx)}
	if ctx.GetInner() != nil {
		e = b.expression(ctx.GetInner())
	} else if ctx.GetOperand() != nil {
		e = Construction{first(ctx), b.expression(ctx.GetOperand())}
	}
	for _, suffix := range ctx.AllSuffix() {
		if suffix.Arguments() != nil {
			e = Instance{e, arguments(suffix.Arguments())}
		} else {
			e = Renamed{e, lists.Map(suffix.AllRenaming(), b.renaming)}
		}
	}
	return e
}

func (b *builder) renaming(ctx parser.IRenamingContext) Mapping {
	if mapping, ok := ctx.GetChild(0).(antlr.ParserRuleContext); ok {
		return nameMapping(mapping)
	}
	if ctx.OpSource() == nil {
		return b.strategyMapping(span(ctx), false)
	}
	m := opMapping(first(ctx), ctx.OpSource(), span(ctx.OpTarget()))
	m.Notation = b.attributes(ctx.Attributes()).Notation
	return m
}

func nameMapping(ctx antlr.ParserRuleContext) Mapping {
	m := Mapping{Keyword: first(ctx)}
	switch ctx := ctx.(type) {
	case *parser.SortMappingContext:
		m.From, m.To = sortName(ctx.Sort(0)).String(), sortName(ctx.Sort(1)).String()
	case *parser.LabelMappingContext:
		m.From, m.To = first(ctx.Name(0)).Text, first(ctx.Name(1)).Text
	case *parser.FieldMappingContext:
		m.From, m.To = sortName(ctx.Sort(0)).String(), first(ctx.Name()).Text
		if ctx.Sort(1) != nil {
			m.Qualifier = sortName(ctx.Sort(1)).String()
		}
		if ctx.SortOrKind() != nil {
			m.Rank = Rank{sortOrKind(ctx.SortOrKind())}
		}
	}
	return m
}

func opMapping(keyword Token, source parser.IOpSourceContext, target []Token) Mapping {
	m := Mapping{Keyword: keyword, From: joined(span(source.OpPattern())).Text, To: joined(target).Text}
	if source.Rank() != nil {
		m.Rank = rank(source.Rank())
	}
	return m
}

func (b *builder) view(ctx parser.IViewContext) *View {
	v := &View{Unit: b.unit(first(ctx), ctx.Name(), ctx.Parameters()), From: b.expression(ctx.GetSource()), To: b.expression(ctx.GetTarget())}
	for _, m := range ctx.AllMapping() {
		switch {
		case b.failed[m]:
		case m.Strategy() != nil:
			v.Mappings = append(v.Mappings, b.strategyMapping(span(m.Strategy()), true))
		case m.Variables() != nil:
			v.Variables = append(v.Variables, variables(m.Variables()))
		case m.OpSource() == nil:
			v.Mappings = append(v.Mappings, nameMapping(m.GetChild(0).(antlr.ParserRuleContext)))
		default:
			target := span(m.Run())
			mapping := opMapping(first(m), m.OpSource(), target)
			if len(target) > 1 && target[0].Text == "term" {
				mapping.Pattern, mapping.Term = span(m.OpSource().OpPattern()), target[1:]
			}
			v.Mappings = append(v.Mappings, mapping)
		}
	}
	return v
}

func (b *builder) command(ctx parser.ICommandContext) Item {
	if inner := ctx.Command(); inner != nil {
		item := b.command(inner)
		if c, ok := item.(*Command); ok {
			c.Debug = true
		}
		return item
	}
	c := &Command{Keyword: first(ctx), Bound: -1, Depth: -1}
	if ctx.Run() != nil {
		c.Tokens = span(ctx.Run())
	}
	for _, words := range []antlr.ParserRuleContext{ctx.FindWords(), ctx.VariantsWords(), ctx.VariantWords(), ctx.FilteredWords(), ctx.FoldingWords(), ctx.UnifierWords()} {
		if words != nil {
			c.Options = append(c.Options, span(words)...)
		}
	}
	if ctx.Expression() != nil {
		c.Module = b.expression(ctx.Expression())
	} else if ctx.Scope() != nil {
		c.Module = b.expression(ctx.Scope().Expression())
	}
	var bound, depth antlr.Token
	switch {
	case ctx.NUMBER() != nil:
		bound = ctx.NUMBER().GetSymbol()
	case ctx.Limit() != nil:
		bound, c.Brackets = ctx.Limit().GetBound(), span(ctx.Limit())
	case ctx.Limits() != nil:
		bound, depth = ctx.Limits().GetBound(), ctx.Limits().GetDepth()
		c.Brackets = span(ctx.Limits())
	}
	var boundOK, depthOK bool
	c.Bound, boundOK = b.number(bound, 64)
	c.Depth, depthOK = b.number(depth, 64)
	if !boundOK || !depthOK {
		return nil
	}
	return c
}

// number returns the value of a NUMBER, or -1 if there is none.
func (b *builder) number(t antlr.Token, bits int) (int64, bool) {
	if t == nil {
		return -1, true
	}
	n, err := strconv.ParseInt(t.GetText(), 10, bits)
	if err != nil {
		b.report(diag.Errorf(t.(*symbol).tokens[0].Pos, "this number is too large"))
	}
	return n, err == nil
}

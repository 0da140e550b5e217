package ltl

import (
	"regexp"
	"slices"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/ir"
)

// An item is a fairness condition in a rule's metadata: just(X,Y), or fair[name(X)] to share it among rules.
type item struct {
	strong    bool
	label     string // of the rule that declares it
	name      string // the label, or the shared name
	variables []ir.Variable
}

// readMetadata returns the items of all rules, without duplicates, and the first fault among them.
func readMetadata(m *ir.Module) (items []item, fault error) {
	const list = `\(([^()]*)\)`
	form := regexp.MustCompile(`^(just|fair)\s*(?:` + list + `|\[\s*'?([^\s()\[\]]+)\s*(?:` + list + `)?\s*\])?$`)
	meant := regexp.MustCompile(`^(just|fair)[(\[]`)
	for _, rule := range m.Rules {
		for text := range strings.SplitSeq(rule.Metadata, ";") {
			text = strings.TrimSpace(text)
			var err error
			if parts := form.FindStringSubmatch(text); parts != nil {
				var it item
				it, err = newItem(rule, parts[1] == "fair", parts[3], parts[2]+parts[4])
				if err == nil && !slices.ContainsFunc(items, it.equal) {
					items = append(items, it)
				}
			} else if meant.MatchString(text) {
				err = diag.Errorf(rule.Pos, "cannot read the fairness item %q: expected a form such as just(X,Y) or fair[name(X)]", text)
			}
			if fault == nil {
				fault = err
			}
		}
	}
	return items, fault
}

func newItem(rule *ir.Statement, strong bool, name, list string) (item, error) {
	if rule.Label == "" {
		return item{}, diag.Errorf(rule.Pos, "a rule that declares fairness needs a label")
	}
	it := item{strong: strong, label: rule.Label, name: name}
	if name == "" {
		it.name = rule.Label
	}
	variables := rewrite.Variables(rule)
	for _, word := range strings.Fields(strings.ReplaceAll(list, ",", " ")) {
		i := slices.IndexFunc(variables, func(v ir.Variable) bool { return word == v.Name || word == v.Name+":"+v.Sort.Name })
		if i < 0 {
			return item{}, diag.Errorf(rule.Pos, "the fairness of rule %s names %s, which is not one of its variables", rule.Label, word)
		}
		it.variables = append(it.variables, variables[i])
	}
	slices.SortStableFunc(it.variables, func(a, b ir.Variable) int { return strings.Compare(a.Name, b.Name) })
	it.variables = slices.Compact(it.variables)
	return it, nil
}

func (it item) sameCondition(other item) bool {
	return it.strong == other.strong && it.name == other.name && slices.Equal(it.variables, other.variables)
}

func (it item) equal(other item) bool { return it.label == other.label && it.sameCondition(other) }

package interpreter

import (
	"maps"
	"slices"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/frontend/loader"
	"github.com/lewis-mc/lewis/internal/ir/printer"
)

// settings are what "set" changes. The zero value holds Maude's defaults.
type settings struct {
	printer.Options
	noCommand, noStats, noTiming bool
	printAttribute, noNewline    bool
	loopStats, noLoopTiming      bool
	verbose, keepTurns           bool
	conceal                      bool
	concealed                    printer.Names
}

// A toggle is a setting, and the value that "on" gives it.
type toggle struct {
	value *bool // nil if the setting makes no difference in lewis
	on    bool
}

func (s *settings) toggles() map[string]toggle {
	return map[string]toggle{
		"show command":               {&s.noCommand, false},
		"show stats":                 {&s.noStats, false},
		"show timing":                {&s.noTiming, false},
		"show loop stats":            {&s.loopStats, true},
		"show loop timing":           {&s.noLoopTiming, false},
		"print mixfix":               {&s.NoMixfix, false},
		"print flattened":            {&s.NoFlatten, false},
		"print with parentheses":     {&s.Parentheses, true},
		"print with aliases":         {&s.NoAliases, false},
		"print number":               {&s.NoNumbers, false},
		"print rational":             {&s.NoRationals, false},
		"print format":               {&s.NoFormat, false},
		"print hooks":                {&s.NoHooks, false},
		"print constants with sorts": {&s.Sorted, true},
		"print labels attribute":     {&s.LabelsLast, true},
		"print attribute":            {&s.printAttribute, true},
		"print attribute newline":    {&s.noNewline, false},
		"print conceal":              {&s.conceal, true},
		"clear rules":                {&s.keepTurns, false},
		"verbose":                    {&s.verbose, true},

		"show advisories": {}, "show breakdown": {}, "show gc": {}, "show resources": {},
		"print color": {}, "print latex": {}, "print combine vars": {},
		"clear memo": {}, "clear module caches": {},
	}
}

func (in *Interpreter) set(c *loader.Command) error {
	last := len(c.Words) - 1
	if last < 1 || c.Words[last] != "on" && c.Words[last] != "off" {
		return diag.Errorf(c.Pos, "a set command ends with on or off")
	}
	name, on := strings.Join(c.Words[:last], " "), c.Words[last] == "on"
	toggles := in.toggles()
	if t, ok := toggles[name]; ok {
		if t.value != nil {
			*t.value = on == t.on
		}
		return nil
	}
	// These only change what is shown, so results are right without them.
	lacking := slices.Contains([]string{"print graph", "print attribute select"}, name)
	if lacking && on {
		return diag.Warningf(c.Pos, "not supported: set %s on; the commands run without it", name)
	}
	if lacking {
		return nil
	}
	return diag.Errorf(c.Pos, "there is no setting %q", name).WithHint(diag.Suggest(name, maps.Keys(toggles)))
}

// Settings returns the names that "set" takes, in no order.
func (in *Interpreter) Settings() []string { return slices.Collect(maps.Keys(in.toggles())) }

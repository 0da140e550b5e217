// Code generated from Maude.g4 by ANTLR 4.13.1. DO NOT EDIT.

package parser // Maude
import (
	"fmt"
	"strconv"
	"sync"

	"github.com/antlr4-go/antlr/v4"
)

// Suppress unused import errors
var _ = fmt.Printf
var _ = strconv.Itoa
var _ = sync.Once{}

type MaudeParser struct {
	*antlr.BaseParser
}

var MaudeParserStaticData struct {
	once                   sync.Once
	serializedATN          []int32
	LiteralNames           []string
	SymbolicNames          []string
	RuleNames              []string
	PredictionContextCache *antlr.PredictionContextCache
	atn                    *antlr.ATN
	decisionToDFA          []*antlr.DFA
}

func maudeParserInit() {
	staticData := &MaudeParserStaticData
	staticData.LiteralNames = []string{
		"", "'fmod'", "'obj'", "'mod'", "'omod'", "'smod'", "'fth'", "'th'",
		"'oth'", "'sth'", "'is'", "'{'", "','", "'}'", "'::'", "'protecting'",
		"'pr'", "'extending'", "'ex'", "'including'", "'inc'", "'using'", "'us'",
		"'generated-by'", "'gb'", "'sort'", "'sorts'", "'subsort'", "'subsorts'",
		"'subclass'", "'subclasses'", "'<'", "'op'", "'ops'", "'msg'", "'msgs'",
		"':'", "'var'", "'vars'", "'class'", "'|'", "'mb'", "'cmb'", "'eq'",
		"'ceq'", "'cq'", "'rl'", "'crl'", "'strat'", "'strats'", "'sd'", "'csd'",
		"'('", "')'", "'['", "']'", "'->'", "'~>'", "'assoc'", "'associative'",
		"'comm'", "'commutative'", "'idem'", "'idempotent'", "'iter'", "'iterated'",
		"'ctor'", "'constructor'", "'memo'", "'ditto'", "'pconst'", "'config'",
		"'configuration'", "'object'", "'message'", "'portal'", "'left'", "'right'",
		"'id:'", "'identity:'", "'prec'", "'precedence'", "'rpo'", "'strategy'",
		"'poly'", "'polymorphic'", "'frozen'", "'gather'", "'gathering'", "'format'",
		"'latex'", "'metadata'", "'special'", "'id-hook'", "'term-hook'", "'op-hook'",
		"'+'", "'*'", "'to'", "'label'", "'attr'", "'.'", "'view'", "'from'",
		"'reduce'", "'red'", "'parse'", "'mc'", "'pfmc'", "'loop'", "'rewrite'",
		"'rew'", "'match'", "'xmatch'", "'frewrite'", "'frew'", "'erewrite'",
		"'erew'", "'search'", "'continue'", "'cont'", "'select'", "'set'", "'show'",
		"'do'", "'srewrite'", "'srew'", "'dsrewrite'", "'dsrew'", "'unify'",
		"'irredundant'", "'irred'", "'variant'", "'filtered'", "'get'", "'vu-narrow'",
		"'fvu-narrow'", "'narrow'", "'xg-narrow'", "'check'", "'smt-search'",
		"'sreduce'", "'sred'", "'creduce'", "'cred'", "'debug'", "'step'", "'resume'",
		"'abort'", "'where'", "'break'", "'trace'", "'print'", "'in'",
	}
	staticData.SymbolicNames = []string{
		"", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "",
		"", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "",
		"", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "",
		"", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "",
		"", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "",
		"", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "",
		"", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "",
		"", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "",
		"", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "",
		"", "WORD", "NUMBER", "STRING", "TERMS", "END", "CLOSE",
	}
	staticData.RuleNames = []string{
		"item", "module", "parameters", "parameter", "declaration", "importation",
		"sorts", "subsorts", "sortList", "operators", "variables", "class",
		"field", "statement", "strategy", "variableNames", "name", "sort", "arguments",
		"sortOrKind", "rank", "opName", "group", "attributes", "attribute",
		"numbers", "identity", "brackets", "identityPart", "hook", "hookTail",
		"expression", "summand", "suffix", "renaming", "sortMapping", "labelMapping",
		"fieldMapping", "opSource", "opPattern", "opTarget", "view", "mapping",
		"command", "unsupported", "limit", "limits", "scope", "run",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 1, 159, 595, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2, 4, 7,
		4, 2, 5, 7, 5, 2, 6, 7, 6, 2, 7, 7, 7, 2, 8, 7, 8, 2, 9, 7, 9, 2, 10, 7,
		10, 2, 11, 7, 11, 2, 12, 7, 12, 2, 13, 7, 13, 2, 14, 7, 14, 2, 15, 7, 15,
		2, 16, 7, 16, 2, 17, 7, 17, 2, 18, 7, 18, 2, 19, 7, 19, 2, 20, 7, 20, 2,
		21, 7, 21, 2, 22, 7, 22, 2, 23, 7, 23, 2, 24, 7, 24, 2, 25, 7, 25, 2, 26,
		7, 26, 2, 27, 7, 27, 2, 28, 7, 28, 2, 29, 7, 29, 2, 30, 7, 30, 2, 31, 7,
		31, 2, 32, 7, 32, 2, 33, 7, 33, 2, 34, 7, 34, 2, 35, 7, 35, 2, 36, 7, 36,
		2, 37, 7, 37, 2, 38, 7, 38, 2, 39, 7, 39, 2, 40, 7, 40, 2, 41, 7, 41, 2,
		42, 7, 42, 2, 43, 7, 43, 2, 44, 7, 44, 2, 45, 7, 45, 2, 46, 7, 46, 2, 47,
		7, 47, 2, 48, 7, 48, 1, 0, 1, 0, 1, 0, 3, 0, 102, 8, 0, 1, 0, 1, 0, 1,
		1, 1, 1, 1, 1, 3, 1, 109, 8, 1, 1, 1, 1, 1, 5, 1, 113, 8, 1, 10, 1, 12,
		1, 116, 9, 1, 1, 1, 1, 1, 1, 2, 1, 2, 1, 2, 1, 2, 5, 2, 124, 8, 2, 10,
		2, 12, 2, 127, 9, 2, 1, 2, 1, 2, 1, 3, 1, 3, 1, 3, 1, 3, 1, 4, 1, 4, 1,
		4, 1, 4, 1, 4, 1, 4, 1, 4, 1, 4, 3, 4, 143, 8, 4, 1, 4, 1, 4, 1, 5, 1,
		5, 1, 5, 1, 6, 1, 6, 4, 6, 152, 8, 6, 11, 6, 12, 6, 153, 1, 7, 1, 7, 1,
		7, 1, 7, 4, 7, 160, 8, 7, 11, 7, 12, 7, 161, 1, 8, 4, 8, 165, 8, 8, 11,
		8, 12, 8, 166, 1, 9, 1, 9, 1, 9, 1, 9, 1, 9, 3, 9, 174, 8, 9, 1, 10, 1,
		10, 1, 10, 1, 10, 1, 10, 1, 11, 1, 11, 1, 11, 1, 11, 1, 11, 1, 11, 5, 11,
		187, 8, 11, 10, 11, 12, 11, 190, 9, 11, 3, 11, 192, 8, 11, 3, 11, 194,
		8, 11, 1, 12, 4, 12, 197, 8, 12, 11, 12, 12, 12, 198, 1, 12, 1, 12, 1,
		12, 1, 13, 1, 13, 1, 13, 1, 14, 1, 14, 1, 14, 1, 15, 4, 15, 211, 8, 15,
		11, 15, 12, 15, 212, 1, 16, 1, 16, 1, 17, 1, 17, 5, 17, 219, 8, 17, 10,
		17, 12, 17, 222, 9, 17, 1, 18, 1, 18, 1, 18, 1, 18, 5, 18, 228, 8, 18,
		10, 18, 12, 18, 231, 9, 18, 1, 18, 1, 18, 1, 19, 1, 19, 1, 19, 1, 19, 1,
		19, 5, 19, 240, 8, 19, 10, 19, 12, 19, 243, 9, 19, 1, 19, 1, 19, 3, 19,
		247, 8, 19, 1, 20, 5, 20, 250, 8, 20, 10, 20, 12, 20, 253, 9, 20, 1, 20,
		1, 20, 1, 20, 1, 21, 1, 21, 3, 21, 260, 8, 21, 1, 21, 1, 21, 5, 21, 264,
		8, 21, 10, 21, 12, 21, 267, 9, 21, 1, 22, 1, 22, 1, 22, 5, 22, 272, 8,
		22, 10, 22, 12, 22, 275, 9, 22, 1, 22, 1, 22, 1, 23, 1, 23, 5, 23, 281,
		8, 23, 10, 23, 12, 23, 284, 9, 23, 1, 23, 1, 23, 1, 24, 1, 24, 3, 24, 290,
		8, 24, 1, 24, 1, 24, 1, 24, 1, 24, 1, 24, 1, 24, 1, 24, 1, 24, 3, 24, 300,
		8, 24, 1, 24, 1, 24, 1, 24, 1, 24, 1, 24, 1, 24, 1, 24, 4, 24, 309, 8,
		24, 11, 24, 12, 24, 310, 1, 24, 1, 24, 3, 24, 315, 8, 24, 1, 25, 1, 25,
		4, 25, 319, 8, 25, 11, 25, 12, 25, 320, 1, 25, 1, 25, 1, 26, 1, 26, 1,
		26, 3, 26, 328, 8, 26, 1, 26, 5, 26, 331, 8, 26, 10, 26, 12, 26, 334, 9,
		26, 1, 27, 1, 27, 1, 27, 5, 27, 339, 8, 27, 10, 27, 12, 27, 342, 9, 27,
		1, 27, 1, 27, 1, 28, 1, 28, 1, 28, 3, 28, 349, 8, 28, 1, 29, 1, 29, 1,
		29, 3, 29, 354, 8, 29, 1, 29, 1, 29, 1, 29, 1, 29, 1, 29, 1, 29, 1, 29,
		1, 29, 1, 29, 1, 29, 1, 29, 1, 29, 1, 29, 3, 29, 369, 8, 29, 1, 30, 1,
		30, 3, 30, 373, 8, 30, 1, 30, 1, 30, 5, 30, 377, 8, 30, 10, 30, 12, 30,
		380, 9, 30, 3, 30, 382, 8, 30, 1, 31, 1, 31, 1, 31, 5, 31, 387, 8, 31,
		10, 31, 12, 31, 390, 9, 31, 1, 32, 1, 32, 1, 32, 1, 32, 1, 32, 5, 32, 397,
		8, 32, 10, 32, 12, 32, 400, 9, 32, 1, 32, 1, 32, 3, 32, 404, 8, 32, 1,
		32, 1, 32, 1, 32, 1, 32, 3, 32, 410, 8, 32, 1, 32, 5, 32, 413, 8, 32, 10,
		32, 12, 32, 416, 9, 32, 1, 33, 1, 33, 1, 33, 1, 33, 1, 33, 1, 33, 5, 33,
		424, 8, 33, 10, 33, 12, 33, 427, 9, 33, 1, 33, 1, 33, 3, 33, 431, 8, 33,
		1, 34, 1, 34, 1, 34, 1, 34, 1, 34, 1, 34, 1, 34, 1, 34, 3, 34, 441, 8,
		34, 1, 34, 1, 34, 4, 34, 445, 8, 34, 11, 34, 12, 34, 446, 3, 34, 449, 8,
		34, 1, 35, 1, 35, 1, 35, 1, 35, 1, 35, 1, 36, 1, 36, 1, 36, 1, 36, 1, 36,
		1, 37, 1, 37, 1, 37, 1, 37, 1, 37, 1, 37, 3, 37, 467, 8, 37, 1, 37, 1,
		37, 1, 37, 1, 38, 1, 38, 1, 38, 3, 38, 475, 8, 38, 1, 39, 1, 39, 3, 39,
		479, 8, 39, 1, 39, 1, 39, 5, 39, 483, 8, 39, 10, 39, 12, 39, 486, 9, 39,
		1, 40, 1, 40, 3, 40, 490, 8, 40, 1, 40, 1, 40, 5, 40, 494, 8, 40, 10, 40,
		12, 40, 497, 9, 40, 1, 41, 1, 41, 1, 41, 3, 41, 502, 8, 41, 1, 41, 1, 41,
		1, 41, 1, 41, 1, 41, 1, 41, 5, 41, 510, 8, 41, 10, 41, 12, 41, 513, 9,
		41, 1, 41, 1, 41, 1, 42, 1, 42, 1, 42, 1, 42, 1, 42, 1, 42, 1, 42, 1, 42,
		1, 42, 1, 42, 3, 42, 527, 8, 42, 1, 42, 1, 42, 1, 43, 1, 43, 3, 43, 533,
		8, 43, 1, 43, 1, 43, 1, 43, 3, 43, 538, 8, 43, 1, 43, 3, 43, 541, 8, 43,
		1, 43, 1, 43, 1, 43, 3, 43, 546, 8, 43, 1, 43, 3, 43, 549, 8, 43, 1, 43,
		1, 43, 1, 43, 3, 43, 554, 8, 43, 1, 43, 1, 43, 1, 43, 1, 43, 1, 43, 1,
		43, 3, 43, 562, 8, 43, 3, 43, 564, 8, 43, 1, 43, 1, 43, 1, 44, 1, 44, 1,
		45, 1, 45, 1, 45, 1, 45, 1, 46, 1, 46, 1, 46, 1, 46, 3, 46, 578, 8, 46,
		1, 46, 1, 46, 3, 46, 582, 8, 46, 1, 46, 1, 46, 1, 47, 1, 47, 1, 47, 1,
		47, 1, 48, 4, 48, 591, 8, 48, 11, 48, 12, 48, 592, 1, 48, 0, 0, 49, 0,
		2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 32, 34, 36, 38,
		40, 42, 44, 46, 48, 50, 52, 54, 56, 58, 60, 62, 64, 66, 68, 70, 72, 74,
		76, 78, 80, 82, 84, 86, 88, 90, 92, 94, 96, 0, 35, 1, 0, 1, 9, 1, 0, 15,
		24, 1, 0, 25, 26, 1, 0, 27, 30, 1, 0, 32, 35, 1, 0, 37, 38, 1, 0, 41, 47,
		1, 0, 48, 51, 2, 0, 36, 36, 158, 158, 5, 0, 11, 13, 31, 31, 36, 36, 52,
		57, 157, 159, 1, 0, 56, 57, 2, 0, 52, 53, 158, 158, 3, 0, 36, 36, 52, 53,
		158, 158, 3, 0, 2, 2, 34, 34, 58, 75, 1, 0, 76, 77, 1, 0, 78, 79, 1, 0,
		80, 82, 2, 0, 48, 48, 83, 85, 1, 0, 87, 90, 2, 0, 52, 55, 158, 158, 2,
		0, 54, 55, 158, 158, 6, 0, 2, 2, 34, 34, 48, 48, 52, 55, 58, 92, 158, 158,
		3, 0, 11, 11, 52, 53, 158, 158, 2, 0, 32, 32, 34, 34, 3, 0, 12, 12, 53,
		53, 158, 158, 2, 0, 25, 25, 39, 39, 4, 0, 36, 36, 52, 53, 98, 98, 158,
		158, 3, 0, 12, 12, 52, 54, 158, 158, 1, 0, 104, 109, 1, 0, 110, 113, 1,
		0, 114, 118, 1, 0, 119, 120, 1, 0, 122, 124, 2, 0, 11, 11, 125, 152, 1,
		0, 158, 158, 647, 0, 101, 1, 0, 0, 0, 2, 105, 1, 0, 0, 0, 4, 119, 1, 0,
		0, 0, 6, 130, 1, 0, 0, 0, 8, 142, 1, 0, 0, 0, 10, 146, 1, 0, 0, 0, 12,
		149, 1, 0, 0, 0, 14, 155, 1, 0, 0, 0, 16, 164, 1, 0, 0, 0, 18, 168, 1,
		0, 0, 0, 20, 175, 1, 0, 0, 0, 22, 180, 1, 0, 0, 0, 24, 196, 1, 0, 0, 0,
		26, 203, 1, 0, 0, 0, 28, 206, 1, 0, 0, 0, 30, 210, 1, 0, 0, 0, 32, 214,
		1, 0, 0, 0, 34, 216, 1, 0, 0, 0, 36, 223, 1, 0, 0, 0, 38, 246, 1, 0, 0,
		0, 40, 251, 1, 0, 0, 0, 42, 259, 1, 0, 0, 0, 44, 268, 1, 0, 0, 0, 46, 278,
		1, 0, 0, 0, 48, 314, 1, 0, 0, 0, 50, 316, 1, 0, 0, 0, 52, 327, 1, 0, 0,
		0, 54, 335, 1, 0, 0, 0, 56, 348, 1, 0, 0, 0, 58, 368, 1, 0, 0, 0, 60, 381,
		1, 0, 0, 0, 62, 383, 1, 0, 0, 0, 64, 409, 1, 0, 0, 0, 66, 430, 1, 0, 0,
		0, 68, 448, 1, 0, 0, 0, 70, 450, 1, 0, 0, 0, 72, 455, 1, 0, 0, 0, 74, 460,
		1, 0, 0, 0, 76, 471, 1, 0, 0, 0, 78, 478, 1, 0, 0, 0, 80, 489, 1, 0, 0,
		0, 82, 498, 1, 0, 0, 0, 84, 526, 1, 0, 0, 0, 86, 563, 1, 0, 0, 0, 88, 567,
		1, 0, 0, 0, 90, 569, 1, 0, 0, 0, 92, 573, 1, 0, 0, 0, 94, 585, 1, 0, 0,
		0, 96, 590, 1, 0, 0, 0, 98, 102, 3, 2, 1, 0, 99, 102, 3, 82, 41, 0, 100,
		102, 3, 86, 43, 0, 101, 98, 1, 0, 0, 0, 101, 99, 1, 0, 0, 0, 101, 100,
		1, 0, 0, 0, 102, 103, 1, 0, 0, 0, 103, 104, 5, 0, 0, 1, 104, 1, 1, 0, 0,
		0, 105, 106, 7, 0, 0, 0, 106, 108, 3, 32, 16, 0, 107, 109, 3, 4, 2, 0,
		108, 107, 1, 0, 0, 0, 108, 109, 1, 0, 0, 0, 109, 110, 1, 0, 0, 0, 110,
		114, 5, 10, 0, 0, 111, 113, 3, 8, 4, 0, 112, 111, 1, 0, 0, 0, 113, 116,
		1, 0, 0, 0, 114, 112, 1, 0, 0, 0, 114, 115, 1, 0, 0, 0, 115, 117, 1, 0,
		0, 0, 116, 114, 1, 0, 0, 0, 117, 118, 5, 159, 0, 0, 118, 3, 1, 0, 0, 0,
		119, 120, 5, 11, 0, 0, 120, 125, 3, 6, 3, 0, 121, 122, 5, 12, 0, 0, 122,
		124, 3, 6, 3, 0, 123, 121, 1, 0, 0, 0, 124, 127, 1, 0, 0, 0, 125, 123,
		1, 0, 0, 0, 125, 126, 1, 0, 0, 0, 126, 128, 1, 0, 0, 0, 127, 125, 1, 0,
		0, 0, 128, 129, 5, 13, 0, 0, 129, 5, 1, 0, 0, 0, 130, 131, 3, 32, 16, 0,
		131, 132, 5, 14, 0, 0, 132, 133, 3, 62, 31, 0, 133, 7, 1, 0, 0, 0, 134,
		143, 3, 10, 5, 0, 135, 143, 3, 12, 6, 0, 136, 143, 3, 14, 7, 0, 137, 143,
		3, 18, 9, 0, 138, 143, 3, 20, 10, 0, 139, 143, 3, 22, 11, 0, 140, 143,
		3, 26, 13, 0, 141, 143, 3, 28, 14, 0, 142, 134, 1, 0, 0, 0, 142, 135, 1,
		0, 0, 0, 142, 136, 1, 0, 0, 0, 142, 137, 1, 0, 0, 0, 142, 138, 1, 0, 0,
		0, 142, 139, 1, 0, 0, 0, 142, 140, 1, 0, 0, 0, 142, 141, 1, 0, 0, 0, 143,
		144, 1, 0, 0, 0, 144, 145, 5, 158, 0, 0, 145, 9, 1, 0, 0, 0, 146, 147,
		7, 1, 0, 0, 147, 148, 3, 62, 31, 0, 148, 11, 1, 0, 0, 0, 149, 151, 7, 2,
		0, 0, 150, 152, 3, 34, 17, 0, 151, 150, 1, 0, 0, 0, 152, 153, 1, 0, 0,
		0, 153, 151, 1, 0, 0, 0, 153, 154, 1, 0, 0, 0, 154, 13, 1, 0, 0, 0, 155,
		156, 7, 3, 0, 0, 156, 159, 3, 16, 8, 0, 157, 158, 5, 31, 0, 0, 158, 160,
		3, 16, 8, 0, 159, 157, 1, 0, 0, 0, 160, 161, 1, 0, 0, 0, 161, 159, 1, 0,
		0, 0, 161, 162, 1, 0, 0, 0, 162, 15, 1, 0, 0, 0, 163, 165, 3, 34, 17, 0,
		164, 163, 1, 0, 0, 0, 165, 166, 1, 0, 0, 0, 166, 164, 1, 0, 0, 0, 166,
		167, 1, 0, 0, 0, 167, 17, 1, 0, 0, 0, 168, 169, 7, 4, 0, 0, 169, 170, 3,
		42, 21, 0, 170, 171, 5, 36, 0, 0, 171, 173, 3, 40, 20, 0, 172, 174, 3,
		46, 23, 0, 173, 172, 1, 0, 0, 0, 173, 174, 1, 0, 0, 0, 174, 19, 1, 0, 0,
		0, 175, 176, 7, 5, 0, 0, 176, 177, 3, 30, 15, 0, 177, 178, 5, 36, 0, 0,
		178, 179, 3, 38, 19, 0, 179, 21, 1, 0, 0, 0, 180, 181, 5, 39, 0, 0, 181,
		193, 3, 34, 17, 0, 182, 191, 5, 40, 0, 0, 183, 188, 3, 24, 12, 0, 184,
		185, 5, 12, 0, 0, 185, 187, 3, 24, 12, 0, 186, 184, 1, 0, 0, 0, 187, 190,
		1, 0, 0, 0, 188, 186, 1, 0, 0, 0, 188, 189, 1, 0, 0, 0, 189, 192, 1, 0,
		0, 0, 190, 188, 1, 0, 0, 0, 191, 183, 1, 0, 0, 0, 191, 192, 1, 0, 0, 0,
		192, 194, 1, 0, 0, 0, 193, 182, 1, 0, 0, 0, 193, 194, 1, 0, 0, 0, 194,
		23, 1, 0, 0, 0, 195, 197, 3, 32, 16, 0, 196, 195, 1, 0, 0, 0, 197, 198,
		1, 0, 0, 0, 198, 196, 1, 0, 0, 0, 198, 199, 1, 0, 0, 0, 199, 200, 1, 0,
		0, 0, 200, 201, 5, 36, 0, 0, 201, 202, 3, 38, 19, 0, 202, 25, 1, 0, 0,
		0, 203, 204, 7, 6, 0, 0, 204, 205, 5, 157, 0, 0, 205, 27, 1, 0, 0, 0, 206,
		207, 7, 7, 0, 0, 207, 208, 5, 157, 0, 0, 208, 29, 1, 0, 0, 0, 209, 211,
		8, 8, 0, 0, 210, 209, 1, 0, 0, 0, 211, 212, 1, 0, 0, 0, 212, 210, 1, 0,
		0, 0, 212, 213, 1, 0, 0, 0, 213, 31, 1, 0, 0, 0, 214, 215, 8, 9, 0, 0,
		215, 33, 1, 0, 0, 0, 216, 220, 3, 32, 16, 0, 217, 219, 3, 36, 18, 0, 218,
		217, 1, 0, 0, 0, 219, 222, 1, 0, 0, 0, 220, 218, 1, 0, 0, 0, 220, 221,
		1, 0, 0, 0, 221, 35, 1, 0, 0, 0, 222, 220, 1, 0, 0, 0, 223, 224, 5, 11,
		0, 0, 224, 229, 3, 34, 17, 0, 225, 226, 5, 12, 0, 0, 226, 228, 3, 34, 17,
		0, 227, 225, 1, 0, 0, 0, 228, 231, 1, 0, 0, 0, 229, 227, 1, 0, 0, 0, 229,
		230, 1, 0, 0, 0, 230, 232, 1, 0, 0, 0, 231, 229, 1, 0, 0, 0, 232, 233,
		5, 13, 0, 0, 233, 37, 1, 0, 0, 0, 234, 247, 3, 34, 17, 0, 235, 236, 5,
		54, 0, 0, 236, 241, 3, 34, 17, 0, 237, 238, 5, 12, 0, 0, 238, 240, 3, 34,
		17, 0, 239, 237, 1, 0, 0, 0, 240, 243, 1, 0, 0, 0, 241, 239, 1, 0, 0, 0,
		241, 242, 1, 0, 0, 0, 242, 244, 1, 0, 0, 0, 243, 241, 1, 0, 0, 0, 244,
		245, 5, 55, 0, 0, 245, 247, 1, 0, 0, 0, 246, 234, 1, 0, 0, 0, 246, 235,
		1, 0, 0, 0, 247, 39, 1, 0, 0, 0, 248, 250, 3, 38, 19, 0, 249, 248, 1, 0,
		0, 0, 250, 253, 1, 0, 0, 0, 251, 249, 1, 0, 0, 0, 251, 252, 1, 0, 0, 0,
		252, 254, 1, 0, 0, 0, 253, 251, 1, 0, 0, 0, 254, 255, 7, 10, 0, 0, 255,
		256, 3, 38, 19, 0, 256, 41, 1, 0, 0, 0, 257, 260, 8, 11, 0, 0, 258, 260,
		3, 44, 22, 0, 259, 257, 1, 0, 0, 0, 259, 258, 1, 0, 0, 0, 260, 265, 1,
		0, 0, 0, 261, 264, 8, 12, 0, 0, 262, 264, 3, 44, 22, 0, 263, 261, 1, 0,
		0, 0, 263, 262, 1, 0, 0, 0, 264, 267, 1, 0, 0, 0, 265, 263, 1, 0, 0, 0,
		265, 266, 1, 0, 0, 0, 266, 43, 1, 0, 0, 0, 267, 265, 1, 0, 0, 0, 268, 273,
		5, 52, 0, 0, 269, 272, 8, 11, 0, 0, 270, 272, 3, 44, 22, 0, 271, 269, 1,
		0, 0, 0, 271, 270, 1, 0, 0, 0, 272, 275, 1, 0, 0, 0, 273, 271, 1, 0, 0,
		0, 273, 274, 1, 0, 0, 0, 274, 276, 1, 0, 0, 0, 275, 273, 1, 0, 0, 0, 276,
		277, 5, 53, 0, 0, 277, 45, 1, 0, 0, 0, 278, 282, 5, 54, 0, 0, 279, 281,
		3, 48, 24, 0, 280, 279, 1, 0, 0, 0, 281, 284, 1, 0, 0, 0, 282, 280, 1,
		0, 0, 0, 282, 283, 1, 0, 0, 0, 283, 285, 1, 0, 0, 0, 284, 282, 1, 0, 0,
		0, 285, 286, 5, 55, 0, 0, 286, 47, 1, 0, 0, 0, 287, 315, 7, 13, 0, 0, 288,
		290, 7, 14, 0, 0, 289, 288, 1, 0, 0, 0, 289, 290, 1, 0, 0, 0, 290, 291,
		1, 0, 0, 0, 291, 292, 7, 15, 0, 0, 292, 315, 3, 52, 26, 0, 293, 294, 7,
		16, 0, 0, 294, 315, 5, 155, 0, 0, 295, 296, 7, 17, 0, 0, 296, 315, 3, 50,
		25, 0, 297, 299, 5, 86, 0, 0, 298, 300, 3, 50, 25, 0, 299, 298, 1, 0, 0,
		0, 299, 300, 1, 0, 0, 0, 300, 315, 1, 0, 0, 0, 301, 302, 7, 18, 0, 0, 302,
		315, 3, 44, 22, 0, 303, 304, 5, 91, 0, 0, 304, 315, 5, 156, 0, 0, 305,
		306, 5, 92, 0, 0, 306, 308, 5, 52, 0, 0, 307, 309, 3, 58, 29, 0, 308, 307,
		1, 0, 0, 0, 309, 310, 1, 0, 0, 0, 310, 308, 1, 0, 0, 0, 310, 311, 1, 0,
		0, 0, 311, 312, 1, 0, 0, 0, 312, 313, 5, 53, 0, 0, 313, 315, 1, 0, 0, 0,
		314, 287, 1, 0, 0, 0, 314, 289, 1, 0, 0, 0, 314, 293, 1, 0, 0, 0, 314,
		295, 1, 0, 0, 0, 314, 297, 1, 0, 0, 0, 314, 301, 1, 0, 0, 0, 314, 303,
		1, 0, 0, 0, 314, 305, 1, 0, 0, 0, 315, 49, 1, 0, 0, 0, 316, 318, 5, 52,
		0, 0, 317, 319, 5, 155, 0, 0, 318, 317, 1, 0, 0, 0, 319, 320, 1, 0, 0,
		0, 320, 318, 1, 0, 0, 0, 320, 321, 1, 0, 0, 0, 321, 322, 1, 0, 0, 0, 322,
		323, 5, 53, 0, 0, 323, 51, 1, 0, 0, 0, 324, 328, 8, 19, 0, 0, 325, 328,
		3, 44, 22, 0, 326, 328, 3, 54, 27, 0, 327, 324, 1, 0, 0, 0, 327, 325, 1,
		0, 0, 0, 327, 326, 1, 0, 0, 0, 328, 332, 1, 0, 0, 0, 329, 331, 3, 56, 28,
		0, 330, 329, 1, 0, 0, 0, 331, 334, 1, 0, 0, 0, 332, 330, 1, 0, 0, 0, 332,
		333, 1, 0, 0, 0, 333, 53, 1, 0, 0, 0, 334, 332, 1, 0, 0, 0, 335, 340, 5,
		54, 0, 0, 336, 339, 8, 20, 0, 0, 337, 339, 3, 54, 27, 0, 338, 336, 1, 0,
		0, 0, 338, 337, 1, 0, 0, 0, 339, 342, 1, 0, 0, 0, 340, 338, 1, 0, 0, 0,
		340, 341, 1, 0, 0, 0, 341, 343, 1, 0, 0, 0, 342, 340, 1, 0, 0, 0, 343,
		344, 5, 55, 0, 0, 344, 55, 1, 0, 0, 0, 345, 349, 3, 44, 22, 0, 346, 349,
		3, 54, 27, 0, 347, 349, 8, 21, 0, 0, 348, 345, 1, 0, 0, 0, 348, 346, 1,
		0, 0, 0, 348, 347, 1, 0, 0, 0, 349, 57, 1, 0, 0, 0, 350, 351, 5, 93, 0,
		0, 351, 353, 3, 32, 16, 0, 352, 354, 3, 44, 22, 0, 353, 352, 1, 0, 0, 0,
		353, 354, 1, 0, 0, 0, 354, 369, 1, 0, 0, 0, 355, 356, 5, 94, 0, 0, 356,
		357, 3, 32, 16, 0, 357, 358, 3, 44, 22, 0, 358, 369, 1, 0, 0, 0, 359, 360,
		5, 95, 0, 0, 360, 361, 3, 32, 16, 0, 361, 362, 5, 52, 0, 0, 362, 363, 3,
		42, 21, 0, 363, 364, 5, 36, 0, 0, 364, 365, 3, 40, 20, 0, 365, 366, 3,
		60, 30, 0, 366, 367, 5, 53, 0, 0, 367, 369, 1, 0, 0, 0, 368, 350, 1, 0,
		0, 0, 368, 355, 1, 0, 0, 0, 368, 359, 1, 0, 0, 0, 369, 59, 1, 0, 0, 0,
		370, 373, 8, 22, 0, 0, 371, 373, 3, 44, 22, 0, 372, 370, 1, 0, 0, 0, 372,
		371, 1, 0, 0, 0, 373, 378, 1, 0, 0, 0, 374, 377, 8, 11, 0, 0, 375, 377,
		3, 44, 22, 0, 376, 374, 1, 0, 0, 0, 376, 375, 1, 0, 0, 0, 377, 380, 1,
		0, 0, 0, 378, 376, 1, 0, 0, 0, 378, 379, 1, 0, 0, 0, 379, 382, 1, 0, 0,
		0, 380, 378, 1, 0, 0, 0, 381, 372, 1, 0, 0, 0, 381, 382, 1, 0, 0, 0, 382,
		61, 1, 0, 0, 0, 383, 388, 3, 64, 32, 0, 384, 385, 5, 96, 0, 0, 385, 387,
		3, 64, 32, 0, 386, 384, 1, 0, 0, 0, 387, 390, 1, 0, 0, 0, 388, 386, 1,
		0, 0, 0, 388, 389, 1, 0, 0, 0, 389, 63, 1, 0, 0, 0, 390, 388, 1, 0, 0,
		0, 391, 403, 3, 32, 16, 0, 392, 393, 5, 54, 0, 0, 393, 398, 3, 62, 31,
		0, 394, 395, 5, 12, 0, 0, 395, 397, 3, 34, 17, 0, 396, 394, 1, 0, 0, 0,
		397, 400, 1, 0, 0, 0, 398, 396, 1, 0, 0, 0, 398, 399, 1, 0, 0, 0, 399,
		401, 1, 0, 0, 0, 400, 398, 1, 0, 0, 0, 401, 402, 5, 55, 0, 0, 402, 404,
		1, 0, 0, 0, 403, 392, 1, 0, 0, 0, 403, 404, 1, 0, 0, 0, 404, 410, 1, 0,
		0, 0, 405, 406, 5, 52, 0, 0, 406, 407, 3, 62, 31, 0, 407, 408, 5, 53, 0,
		0, 408, 410, 1, 0, 0, 0, 409, 391, 1, 0, 0, 0, 409, 405, 1, 0, 0, 0, 410,
		414, 1, 0, 0, 0, 411, 413, 3, 66, 33, 0, 412, 411, 1, 0, 0, 0, 413, 416,
		1, 0, 0, 0, 414, 412, 1, 0, 0, 0, 414, 415, 1, 0, 0, 0, 415, 65, 1, 0,
		0, 0, 416, 414, 1, 0, 0, 0, 417, 431, 3, 36, 18, 0, 418, 419, 5, 97, 0,
		0, 419, 420, 5, 52, 0, 0, 420, 425, 3, 68, 34, 0, 421, 422, 5, 12, 0, 0,
		422, 424, 3, 68, 34, 0, 423, 421, 1, 0, 0, 0, 424, 427, 1, 0, 0, 0, 425,
		423, 1, 0, 0, 0, 425, 426, 1, 0, 0, 0, 426, 428, 1, 0, 0, 0, 427, 425,
		1, 0, 0, 0, 428, 429, 5, 53, 0, 0, 429, 431, 1, 0, 0, 0, 430, 417, 1, 0,
		0, 0, 430, 418, 1, 0, 0, 0, 431, 67, 1, 0, 0, 0, 432, 449, 3, 70, 35, 0,
		433, 449, 3, 74, 37, 0, 434, 449, 3, 72, 36, 0, 435, 436, 7, 23, 0, 0,
		436, 437, 3, 76, 38, 0, 437, 438, 5, 98, 0, 0, 438, 440, 3, 80, 40, 0,
		439, 441, 3, 46, 23, 0, 440, 439, 1, 0, 0, 0, 440, 441, 1, 0, 0, 0, 441,
		449, 1, 0, 0, 0, 442, 444, 5, 48, 0, 0, 443, 445, 8, 24, 0, 0, 444, 443,
		1, 0, 0, 0, 445, 446, 1, 0, 0, 0, 446, 444, 1, 0, 0, 0, 446, 447, 1, 0,
		0, 0, 447, 449, 1, 0, 0, 0, 448, 432, 1, 0, 0, 0, 448, 433, 1, 0, 0, 0,
		448, 434, 1, 0, 0, 0, 448, 435, 1, 0, 0, 0, 448, 442, 1, 0, 0, 0, 449,
		69, 1, 0, 0, 0, 450, 451, 7, 25, 0, 0, 451, 452, 3, 34, 17, 0, 452, 453,
		5, 98, 0, 0, 453, 454, 3, 34, 17, 0, 454, 71, 1, 0, 0, 0, 455, 456, 5,
		99, 0, 0, 456, 457, 3, 32, 16, 0, 457, 458, 5, 98, 0, 0, 458, 459, 3, 32,
		16, 0, 459, 73, 1, 0, 0, 0, 460, 461, 5, 100, 0, 0, 461, 466, 3, 34, 17,
		0, 462, 463, 5, 36, 0, 0, 463, 467, 3, 38, 19, 0, 464, 465, 5, 101, 0,
		0, 465, 467, 3, 34, 17, 0, 466, 462, 1, 0, 0, 0, 466, 464, 1, 0, 0, 0,
		466, 467, 1, 0, 0, 0, 467, 468, 1, 0, 0, 0, 468, 469, 5, 98, 0, 0, 469,
		470, 3, 32, 16, 0, 470, 75, 1, 0, 0, 0, 471, 474, 3, 78, 39, 0, 472, 473,
		5, 36, 0, 0, 473, 475, 3, 40, 20, 0, 474, 472, 1, 0, 0, 0, 474, 475, 1,
		0, 0, 0, 475, 77, 1, 0, 0, 0, 476, 479, 8, 11, 0, 0, 477, 479, 3, 44, 22,
		0, 478, 476, 1, 0, 0, 0, 478, 477, 1, 0, 0, 0, 479, 484, 1, 0, 0, 0, 480,
		483, 8, 26, 0, 0, 481, 483, 3, 44, 22, 0, 482, 480, 1, 0, 0, 0, 482, 481,
		1, 0, 0, 0, 483, 486, 1, 0, 0, 0, 484, 482, 1, 0, 0, 0, 484, 485, 1, 0,
		0, 0, 485, 79, 1, 0, 0, 0, 486, 484, 1, 0, 0, 0, 487, 490, 8, 11, 0, 0,
		488, 490, 3, 44, 22, 0, 489, 487, 1, 0, 0, 0, 489, 488, 1, 0, 0, 0, 490,
		495, 1, 0, 0, 0, 491, 494, 8, 27, 0, 0, 492, 494, 3, 44, 22, 0, 493, 491,
		1, 0, 0, 0, 493, 492, 1, 0, 0, 0, 494, 497, 1, 0, 0, 0, 495, 493, 1, 0,
		0, 0, 495, 496, 1, 0, 0, 0, 496, 81, 1, 0, 0, 0, 497, 495, 1, 0, 0, 0,
		498, 499, 5, 102, 0, 0, 499, 501, 3, 32, 16, 0, 500, 502, 3, 4, 2, 0, 501,
		500, 1, 0, 0, 0, 501, 502, 1, 0, 0, 0, 502, 503, 1, 0, 0, 0, 503, 504,
		5, 103, 0, 0, 504, 505, 3, 62, 31, 0, 505, 506, 5, 98, 0, 0, 506, 507,
		3, 62, 31, 0, 507, 511, 5, 10, 0, 0, 508, 510, 3, 84, 42, 0, 509, 508,
		1, 0, 0, 0, 510, 513, 1, 0, 0, 0, 511, 509, 1, 0, 0, 0, 511, 512, 1, 0,
		0, 0, 512, 514, 1, 0, 0, 0, 513, 511, 1, 0, 0, 0, 514, 515, 5, 159, 0,
		0, 515, 83, 1, 0, 0, 0, 516, 527, 3, 70, 35, 0, 517, 527, 3, 74, 37, 0,
		518, 527, 3, 72, 36, 0, 519, 527, 3, 20, 10, 0, 520, 527, 3, 28, 14, 0,
		521, 522, 7, 23, 0, 0, 522, 523, 3, 76, 38, 0, 523, 524, 5, 98, 0, 0, 524,
		525, 3, 96, 48, 0, 525, 527, 1, 0, 0, 0, 526, 516, 1, 0, 0, 0, 526, 517,
		1, 0, 0, 0, 526, 518, 1, 0, 0, 0, 526, 519, 1, 0, 0, 0, 526, 520, 1, 0,
		0, 0, 526, 521, 1, 0, 0, 0, 527, 528, 1, 0, 0, 0, 528, 529, 5, 158, 0,
		0, 529, 85, 1, 0, 0, 0, 530, 532, 7, 28, 0, 0, 531, 533, 3, 94, 47, 0,
		532, 531, 1, 0, 0, 0, 532, 533, 1, 0, 0, 0, 533, 534, 1, 0, 0, 0, 534,
		564, 3, 96, 48, 0, 535, 537, 7, 29, 0, 0, 536, 538, 3, 90, 45, 0, 537,
		536, 1, 0, 0, 0, 537, 538, 1, 0, 0, 0, 538, 540, 1, 0, 0, 0, 539, 541,
		3, 94, 47, 0, 540, 539, 1, 0, 0, 0, 540, 541, 1, 0, 0, 0, 541, 542, 1,
		0, 0, 0, 542, 564, 3, 96, 48, 0, 543, 545, 7, 30, 0, 0, 544, 546, 3, 92,
		46, 0, 545, 544, 1, 0, 0, 0, 545, 546, 1, 0, 0, 0, 546, 548, 1, 0, 0, 0,
		547, 549, 3, 94, 47, 0, 548, 547, 1, 0, 0, 0, 548, 549, 1, 0, 0, 0, 549,
		550, 1, 0, 0, 0, 550, 564, 3, 96, 48, 0, 551, 553, 7, 31, 0, 0, 552, 554,
		5, 155, 0, 0, 553, 552, 1, 0, 0, 0, 553, 554, 1, 0, 0, 0, 554, 564, 1,
		0, 0, 0, 555, 556, 5, 121, 0, 0, 556, 564, 3, 62, 31, 0, 557, 558, 7, 32,
		0, 0, 558, 564, 3, 96, 48, 0, 559, 561, 3, 88, 44, 0, 560, 562, 3, 96,
		48, 0, 561, 560, 1, 0, 0, 0, 561, 562, 1, 0, 0, 0, 562, 564, 1, 0, 0, 0,
		563, 530, 1, 0, 0, 0, 563, 535, 1, 0, 0, 0, 563, 543, 1, 0, 0, 0, 563,
		551, 1, 0, 0, 0, 563, 555, 1, 0, 0, 0, 563, 557, 1, 0, 0, 0, 563, 559,
		1, 0, 0, 0, 564, 565, 1, 0, 0, 0, 565, 566, 5, 158, 0, 0, 566, 87, 1, 0,
		0, 0, 567, 568, 7, 33, 0, 0, 568, 89, 1, 0, 0, 0, 569, 570, 5, 54, 0, 0,
		570, 571, 5, 155, 0, 0, 571, 572, 5, 55, 0, 0, 572, 91, 1, 0, 0, 0, 573,
		581, 5, 54, 0, 0, 574, 577, 5, 155, 0, 0, 575, 576, 5, 12, 0, 0, 576, 578,
		5, 155, 0, 0, 577, 575, 1, 0, 0, 0, 577, 578, 1, 0, 0, 0, 578, 582, 1,
		0, 0, 0, 579, 580, 5, 12, 0, 0, 580, 582, 5, 155, 0, 0, 581, 574, 1, 0,
		0, 0, 581, 579, 1, 0, 0, 0, 582, 583, 1, 0, 0, 0, 583, 584, 5, 55, 0, 0,
		584, 93, 1, 0, 0, 0, 585, 586, 5, 153, 0, 0, 586, 587, 3, 62, 31, 0, 587,
		588, 5, 36, 0, 0, 588, 95, 1, 0, 0, 0, 589, 591, 8, 34, 0, 0, 590, 589,
		1, 0, 0, 0, 591, 592, 1, 0, 0, 0, 592, 590, 1, 0, 0, 0, 592, 593, 1, 0,
		0, 0, 593, 97, 1, 0, 0, 0, 73, 101, 108, 114, 125, 142, 153, 161, 166,
		173, 188, 191, 193, 198, 212, 220, 229, 241, 246, 251, 259, 263, 265, 271,
		273, 282, 289, 299, 310, 314, 320, 327, 332, 338, 340, 348, 353, 368, 372,
		376, 378, 381, 388, 398, 403, 409, 414, 425, 430, 440, 446, 448, 466, 474,
		478, 482, 484, 489, 493, 495, 501, 511, 526, 532, 537, 540, 545, 548, 553,
		561, 563, 577, 581, 592,
	}
	deserializer := antlr.NewATNDeserializer(nil)
	staticData.atn = deserializer.Deserialize(staticData.serializedATN)
	atn := staticData.atn
	staticData.decisionToDFA = make([]*antlr.DFA, len(atn.DecisionToState))
	decisionToDFA := staticData.decisionToDFA
	for index, state := range atn.DecisionToState {
		decisionToDFA[index] = antlr.NewDFA(state, index)
	}
}

// MaudeParserInit initializes any static state used to implement MaudeParser. By default the
// static state used to implement the parser is lazily initialized during the first call to
// NewMaudeParser(). You can call this function if you wish to initialize the static state ahead
// of time.
func MaudeParserInit() {
	staticData := &MaudeParserStaticData
	staticData.once.Do(maudeParserInit)
}

// NewMaudeParser produces a new parser instance for the optional input antlr.TokenStream.
func NewMaudeParser(input antlr.TokenStream) *MaudeParser {
	MaudeParserInit()
	this := new(MaudeParser)
	this.BaseParser = antlr.NewBaseParser(input)
	staticData := &MaudeParserStaticData
	this.Interpreter = antlr.NewParserATNSimulator(this, staticData.atn, staticData.decisionToDFA, staticData.PredictionContextCache)
	this.RuleNames = staticData.RuleNames
	this.LiteralNames = staticData.LiteralNames
	this.SymbolicNames = staticData.SymbolicNames
	this.GrammarFileName = "Maude.g4"

	return this
}

// MaudeParser tokens.
const (
	MaudeParserEOF    = antlr.TokenEOF
	MaudeParserT__0   = 1
	MaudeParserT__1   = 2
	MaudeParserT__2   = 3
	MaudeParserT__3   = 4
	MaudeParserT__4   = 5
	MaudeParserT__5   = 6
	MaudeParserT__6   = 7
	MaudeParserT__7   = 8
	MaudeParserT__8   = 9
	MaudeParserT__9   = 10
	MaudeParserT__10  = 11
	MaudeParserT__11  = 12
	MaudeParserT__12  = 13
	MaudeParserT__13  = 14
	MaudeParserT__14  = 15
	MaudeParserT__15  = 16
	MaudeParserT__16  = 17
	MaudeParserT__17  = 18
	MaudeParserT__18  = 19
	MaudeParserT__19  = 20
	MaudeParserT__20  = 21
	MaudeParserT__21  = 22
	MaudeParserT__22  = 23
	MaudeParserT__23  = 24
	MaudeParserT__24  = 25
	MaudeParserT__25  = 26
	MaudeParserT__26  = 27
	MaudeParserT__27  = 28
	MaudeParserT__28  = 29
	MaudeParserT__29  = 30
	MaudeParserT__30  = 31
	MaudeParserT__31  = 32
	MaudeParserT__32  = 33
	MaudeParserT__33  = 34
	MaudeParserT__34  = 35
	MaudeParserT__35  = 36
	MaudeParserT__36  = 37
	MaudeParserT__37  = 38
	MaudeParserT__38  = 39
	MaudeParserT__39  = 40
	MaudeParserT__40  = 41
	MaudeParserT__41  = 42
	MaudeParserT__42  = 43
	MaudeParserT__43  = 44
	MaudeParserT__44  = 45
	MaudeParserT__45  = 46
	MaudeParserT__46  = 47
	MaudeParserT__47  = 48
	MaudeParserT__48  = 49
	MaudeParserT__49  = 50
	MaudeParserT__50  = 51
	MaudeParserT__51  = 52
	MaudeParserT__52  = 53
	MaudeParserT__53  = 54
	MaudeParserT__54  = 55
	MaudeParserT__55  = 56
	MaudeParserT__56  = 57
	MaudeParserT__57  = 58
	MaudeParserT__58  = 59
	MaudeParserT__59  = 60
	MaudeParserT__60  = 61
	MaudeParserT__61  = 62
	MaudeParserT__62  = 63
	MaudeParserT__63  = 64
	MaudeParserT__64  = 65
	MaudeParserT__65  = 66
	MaudeParserT__66  = 67
	MaudeParserT__67  = 68
	MaudeParserT__68  = 69
	MaudeParserT__69  = 70
	MaudeParserT__70  = 71
	MaudeParserT__71  = 72
	MaudeParserT__72  = 73
	MaudeParserT__73  = 74
	MaudeParserT__74  = 75
	MaudeParserT__75  = 76
	MaudeParserT__76  = 77
	MaudeParserT__77  = 78
	MaudeParserT__78  = 79
	MaudeParserT__79  = 80
	MaudeParserT__80  = 81
	MaudeParserT__81  = 82
	MaudeParserT__82  = 83
	MaudeParserT__83  = 84
	MaudeParserT__84  = 85
	MaudeParserT__85  = 86
	MaudeParserT__86  = 87
	MaudeParserT__87  = 88
	MaudeParserT__88  = 89
	MaudeParserT__89  = 90
	MaudeParserT__90  = 91
	MaudeParserT__91  = 92
	MaudeParserT__92  = 93
	MaudeParserT__93  = 94
	MaudeParserT__94  = 95
	MaudeParserT__95  = 96
	MaudeParserT__96  = 97
	MaudeParserT__97  = 98
	MaudeParserT__98  = 99
	MaudeParserT__99  = 100
	MaudeParserT__100 = 101
	MaudeParserT__101 = 102
	MaudeParserT__102 = 103
	MaudeParserT__103 = 104
	MaudeParserT__104 = 105
	MaudeParserT__105 = 106
	MaudeParserT__106 = 107
	MaudeParserT__107 = 108
	MaudeParserT__108 = 109
	MaudeParserT__109 = 110
	MaudeParserT__110 = 111
	MaudeParserT__111 = 112
	MaudeParserT__112 = 113
	MaudeParserT__113 = 114
	MaudeParserT__114 = 115
	MaudeParserT__115 = 116
	MaudeParserT__116 = 117
	MaudeParserT__117 = 118
	MaudeParserT__118 = 119
	MaudeParserT__119 = 120
	MaudeParserT__120 = 121
	MaudeParserT__121 = 122
	MaudeParserT__122 = 123
	MaudeParserT__123 = 124
	MaudeParserT__124 = 125
	MaudeParserT__125 = 126
	MaudeParserT__126 = 127
	MaudeParserT__127 = 128
	MaudeParserT__128 = 129
	MaudeParserT__129 = 130
	MaudeParserT__130 = 131
	MaudeParserT__131 = 132
	MaudeParserT__132 = 133
	MaudeParserT__133 = 134
	MaudeParserT__134 = 135
	MaudeParserT__135 = 136
	MaudeParserT__136 = 137
	MaudeParserT__137 = 138
	MaudeParserT__138 = 139
	MaudeParserT__139 = 140
	MaudeParserT__140 = 141
	MaudeParserT__141 = 142
	MaudeParserT__142 = 143
	MaudeParserT__143 = 144
	MaudeParserT__144 = 145
	MaudeParserT__145 = 146
	MaudeParserT__146 = 147
	MaudeParserT__147 = 148
	MaudeParserT__148 = 149
	MaudeParserT__149 = 150
	MaudeParserT__150 = 151
	MaudeParserT__151 = 152
	MaudeParserT__152 = 153
	MaudeParserWORD   = 154
	MaudeParserNUMBER = 155
	MaudeParserSTRING = 156
	MaudeParserTERMS  = 157
	MaudeParserEND    = 158
	MaudeParserCLOSE  = 159
)

// MaudeParser rules.
const (
	MaudeParserRULE_item          = 0
	MaudeParserRULE_module        = 1
	MaudeParserRULE_parameters    = 2
	MaudeParserRULE_parameter     = 3
	MaudeParserRULE_declaration   = 4
	MaudeParserRULE_importation   = 5
	MaudeParserRULE_sorts         = 6
	MaudeParserRULE_subsorts      = 7
	MaudeParserRULE_sortList      = 8
	MaudeParserRULE_operators     = 9
	MaudeParserRULE_variables     = 10
	MaudeParserRULE_class         = 11
	MaudeParserRULE_field         = 12
	MaudeParserRULE_statement     = 13
	MaudeParserRULE_strategy      = 14
	MaudeParserRULE_variableNames = 15
	MaudeParserRULE_name          = 16
	MaudeParserRULE_sort          = 17
	MaudeParserRULE_arguments     = 18
	MaudeParserRULE_sortOrKind    = 19
	MaudeParserRULE_rank          = 20
	MaudeParserRULE_opName        = 21
	MaudeParserRULE_group         = 22
	MaudeParserRULE_attributes    = 23
	MaudeParserRULE_attribute     = 24
	MaudeParserRULE_numbers       = 25
	MaudeParserRULE_identity      = 26
	MaudeParserRULE_brackets      = 27
	MaudeParserRULE_identityPart  = 28
	MaudeParserRULE_hook          = 29
	MaudeParserRULE_hookTail      = 30
	MaudeParserRULE_expression    = 31
	MaudeParserRULE_summand       = 32
	MaudeParserRULE_suffix        = 33
	MaudeParserRULE_renaming      = 34
	MaudeParserRULE_sortMapping   = 35
	MaudeParserRULE_labelMapping  = 36
	MaudeParserRULE_fieldMapping  = 37
	MaudeParserRULE_opSource      = 38
	MaudeParserRULE_opPattern     = 39
	MaudeParserRULE_opTarget      = 40
	MaudeParserRULE_view          = 41
	MaudeParserRULE_mapping       = 42
	MaudeParserRULE_command       = 43
	MaudeParserRULE_unsupported   = 44
	MaudeParserRULE_limit         = 45
	MaudeParserRULE_limits        = 46
	MaudeParserRULE_scope         = 47
	MaudeParserRULE_run           = 48
)

// IItemContext is an interface to support dynamic dispatch.
type IItemContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	EOF() antlr.TerminalNode
	Module() IModuleContext
	View() IViewContext
	Command() ICommandContext

	// IsItemContext differentiates from other interfaces.
	IsItemContext()
}

type ItemContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyItemContext() *ItemContext {
	var p = new(ItemContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_item
	return p
}

func InitEmptyItemContext(p *ItemContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_item
}

func (*ItemContext) IsItemContext() {}

func NewItemContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ItemContext {
	var p = new(ItemContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MaudeParserRULE_item

	return p
}

func (s *ItemContext) GetParser() antlr.Parser { return s.parser }

func (s *ItemContext) EOF() antlr.TerminalNode {
	return s.GetToken(MaudeParserEOF, 0)
}

func (s *ItemContext) Module() IModuleContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IModuleContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IModuleContext)
}

func (s *ItemContext) View() IViewContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IViewContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IViewContext)
}

func (s *ItemContext) Command() ICommandContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ICommandContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ICommandContext)
}

func (s *ItemContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ItemContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MaudeParser) Item() (localctx IItemContext) {
	localctx = NewItemContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 0, MaudeParserRULE_item)
	p.EnterOuterAlt(localctx, 1)
	p.SetState(101)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case MaudeParserT__0, MaudeParserT__1, MaudeParserT__2, MaudeParserT__3, MaudeParserT__4, MaudeParserT__5, MaudeParserT__6, MaudeParserT__7, MaudeParserT__8:
		{
			p.SetState(98)
			p.Module()
		}

	case MaudeParserT__101:
		{
			p.SetState(99)
			p.View()
		}

	case MaudeParserT__10, MaudeParserT__103, MaudeParserT__104, MaudeParserT__105, MaudeParserT__106, MaudeParserT__107, MaudeParserT__108, MaudeParserT__109, MaudeParserT__110, MaudeParserT__111, MaudeParserT__112, MaudeParserT__113, MaudeParserT__114, MaudeParserT__115, MaudeParserT__116, MaudeParserT__117, MaudeParserT__118, MaudeParserT__119, MaudeParserT__120, MaudeParserT__121, MaudeParserT__122, MaudeParserT__123, MaudeParserT__124, MaudeParserT__125, MaudeParserT__126, MaudeParserT__127, MaudeParserT__128, MaudeParserT__129, MaudeParserT__130, MaudeParserT__131, MaudeParserT__132, MaudeParserT__133, MaudeParserT__134, MaudeParserT__135, MaudeParserT__136, MaudeParserT__137, MaudeParserT__138, MaudeParserT__139, MaudeParserT__140, MaudeParserT__141, MaudeParserT__142, MaudeParserT__143, MaudeParserT__144, MaudeParserT__145, MaudeParserT__146, MaudeParserT__147, MaudeParserT__148, MaudeParserT__149, MaudeParserT__150, MaudeParserT__151:
		{
			p.SetState(100)
			p.Command()
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	{
		p.SetState(103)
		p.Match(MaudeParserEOF)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IModuleContext is an interface to support dynamic dispatch.
type IModuleContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetKeyword returns the keyword token.
	GetKeyword() antlr.Token

	// SetKeyword sets the keyword token.
	SetKeyword(antlr.Token)

	// Getter signatures
	Name() INameContext
	CLOSE() antlr.TerminalNode
	Parameters() IParametersContext
	AllDeclaration() []IDeclarationContext
	Declaration(i int) IDeclarationContext

	// IsModuleContext differentiates from other interfaces.
	IsModuleContext()
}

type ModuleContext struct {
	antlr.BaseParserRuleContext
	parser  antlr.Parser
	keyword antlr.Token
}

func NewEmptyModuleContext() *ModuleContext {
	var p = new(ModuleContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_module
	return p
}

func InitEmptyModuleContext(p *ModuleContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_module
}

func (*ModuleContext) IsModuleContext() {}

func NewModuleContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ModuleContext {
	var p = new(ModuleContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MaudeParserRULE_module

	return p
}

func (s *ModuleContext) GetParser() antlr.Parser { return s.parser }

func (s *ModuleContext) GetKeyword() antlr.Token { return s.keyword }

func (s *ModuleContext) SetKeyword(v antlr.Token) { s.keyword = v }

func (s *ModuleContext) Name() INameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *ModuleContext) CLOSE() antlr.TerminalNode {
	return s.GetToken(MaudeParserCLOSE, 0)
}

func (s *ModuleContext) Parameters() IParametersContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IParametersContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IParametersContext)
}

func (s *ModuleContext) AllDeclaration() []IDeclarationContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IDeclarationContext); ok {
			len++
		}
	}

	tst := make([]IDeclarationContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IDeclarationContext); ok {
			tst[i] = t.(IDeclarationContext)
			i++
		}
	}

	return tst
}

func (s *ModuleContext) Declaration(i int) IDeclarationContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDeclarationContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDeclarationContext)
}

func (s *ModuleContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ModuleContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MaudeParser) Module() (localctx IModuleContext) {
	localctx = NewModuleContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 2, MaudeParserRULE_module)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(105)

		var _lt = p.GetTokenStream().LT(1)

		localctx.(*ModuleContext).keyword = _lt

		_la = p.GetTokenStream().LA(1)

		if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1022) != 0) {
			var _ri = p.GetErrorHandler().RecoverInline(p)

			localctx.(*ModuleContext).keyword = _ri
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	{
		p.SetState(106)
		p.Name()
	}
	p.SetState(108)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == MaudeParserT__10 {
		{
			p.SetState(107)
			p.Parameters()
		}

	}
	{
		p.SetState(110)
		p.Match(MaudeParserT__9)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(114)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&4502429248749568) != 0 {
		{
			p.SetState(111)
			p.Declaration()
		}

		p.SetState(116)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(117)
		p.Match(MaudeParserCLOSE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IParametersContext is an interface to support dynamic dispatch.
type IParametersContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllParameter() []IParameterContext
	Parameter(i int) IParameterContext

	// IsParametersContext differentiates from other interfaces.
	IsParametersContext()
}

type ParametersContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyParametersContext() *ParametersContext {
	var p = new(ParametersContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_parameters
	return p
}

func InitEmptyParametersContext(p *ParametersContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_parameters
}

func (*ParametersContext) IsParametersContext() {}

func NewParametersContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ParametersContext {
	var p = new(ParametersContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MaudeParserRULE_parameters

	return p
}

func (s *ParametersContext) GetParser() antlr.Parser { return s.parser }

func (s *ParametersContext) AllParameter() []IParameterContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IParameterContext); ok {
			len++
		}
	}

	tst := make([]IParameterContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IParameterContext); ok {
			tst[i] = t.(IParameterContext)
			i++
		}
	}

	return tst
}

func (s *ParametersContext) Parameter(i int) IParameterContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IParameterContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IParameterContext)
}

func (s *ParametersContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ParametersContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MaudeParser) Parameters() (localctx IParametersContext) {
	localctx = NewParametersContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 4, MaudeParserRULE_parameters)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(119)
		p.Match(MaudeParserT__10)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(120)
		p.Parameter()
	}
	p.SetState(125)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == MaudeParserT__11 {
		{
			p.SetState(121)
			p.Match(MaudeParserT__11)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(122)
			p.Parameter()
		}

		p.SetState(127)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(128)
		p.Match(MaudeParserT__12)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IParameterContext is an interface to support dynamic dispatch.
type IParameterContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Name() INameContext
	Expression() IExpressionContext

	// IsParameterContext differentiates from other interfaces.
	IsParameterContext()
}

type ParameterContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyParameterContext() *ParameterContext {
	var p = new(ParameterContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_parameter
	return p
}

func InitEmptyParameterContext(p *ParameterContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_parameter
}

func (*ParameterContext) IsParameterContext() {}

func NewParameterContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ParameterContext {
	var p = new(ParameterContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MaudeParserRULE_parameter

	return p
}

func (s *ParameterContext) GetParser() antlr.Parser { return s.parser }

func (s *ParameterContext) Name() INameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *ParameterContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *ParameterContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ParameterContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MaudeParser) Parameter() (localctx IParameterContext) {
	localctx = NewParameterContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 6, MaudeParserRULE_parameter)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(130)
		p.Name()
	}
	{
		p.SetState(131)
		p.Match(MaudeParserT__13)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(132)
		p.Expression()
	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IDeclarationContext is an interface to support dynamic dispatch.
type IDeclarationContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	END() antlr.TerminalNode
	Importation() IImportationContext
	Sorts() ISortsContext
	Subsorts() ISubsortsContext
	Operators() IOperatorsContext
	Variables() IVariablesContext
	Class() IClassContext
	Statement() IStatementContext
	Strategy() IStrategyContext

	// IsDeclarationContext differentiates from other interfaces.
	IsDeclarationContext()
}

type DeclarationContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyDeclarationContext() *DeclarationContext {
	var p = new(DeclarationContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_declaration
	return p
}

func InitEmptyDeclarationContext(p *DeclarationContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_declaration
}

func (*DeclarationContext) IsDeclarationContext() {}

func NewDeclarationContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DeclarationContext {
	var p = new(DeclarationContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MaudeParserRULE_declaration

	return p
}

func (s *DeclarationContext) GetParser() antlr.Parser { return s.parser }

func (s *DeclarationContext) END() antlr.TerminalNode {
	return s.GetToken(MaudeParserEND, 0)
}

func (s *DeclarationContext) Importation() IImportationContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IImportationContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IImportationContext)
}

func (s *DeclarationContext) Sorts() ISortsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISortsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISortsContext)
}

func (s *DeclarationContext) Subsorts() ISubsortsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISubsortsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISubsortsContext)
}

func (s *DeclarationContext) Operators() IOperatorsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOperatorsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOperatorsContext)
}

func (s *DeclarationContext) Variables() IVariablesContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IVariablesContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IVariablesContext)
}

func (s *DeclarationContext) Class() IClassContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IClassContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IClassContext)
}

func (s *DeclarationContext) Statement() IStatementContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IStatementContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IStatementContext)
}

func (s *DeclarationContext) Strategy() IStrategyContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IStrategyContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IStrategyContext)
}

func (s *DeclarationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DeclarationContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MaudeParser) Declaration() (localctx IDeclarationContext) {
	localctx = NewDeclarationContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 8, MaudeParserRULE_declaration)
	p.EnterOuterAlt(localctx, 1)
	p.SetState(142)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case MaudeParserT__14, MaudeParserT__15, MaudeParserT__16, MaudeParserT__17, MaudeParserT__18, MaudeParserT__19, MaudeParserT__20, MaudeParserT__21, MaudeParserT__22, MaudeParserT__23:
		{
			p.SetState(134)
			p.Importation()
		}

	case MaudeParserT__24, MaudeParserT__25:
		{
			p.SetState(135)
			p.Sorts()
		}

	case MaudeParserT__26, MaudeParserT__27, MaudeParserT__28, MaudeParserT__29:
		{
			p.SetState(136)
			p.Subsorts()
		}

	case MaudeParserT__31, MaudeParserT__32, MaudeParserT__33, MaudeParserT__34:
		{
			p.SetState(137)
			p.Operators()
		}

	case MaudeParserT__36, MaudeParserT__37:
		{
			p.SetState(138)
			p.Variables()
		}

	case MaudeParserT__38:
		{
			p.SetState(139)
			p.Class()
		}

	case MaudeParserT__40, MaudeParserT__41, MaudeParserT__42, MaudeParserT__43, MaudeParserT__44, MaudeParserT__45, MaudeParserT__46:
		{
			p.SetState(140)
			p.Statement()
		}

	case MaudeParserT__47, MaudeParserT__48, MaudeParserT__49, MaudeParserT__50:
		{
			p.SetState(141)
			p.Strategy()
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	{
		p.SetState(144)
		p.Match(MaudeParserEND)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IImportationContext is an interface to support dynamic dispatch.
type IImportationContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Expression() IExpressionContext

	// IsImportationContext differentiates from other interfaces.
	IsImportationContext()
}

type ImportationContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyImportationContext() *ImportationContext {
	var p = new(ImportationContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_importation
	return p
}

func InitEmptyImportationContext(p *ImportationContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_importation
}

func (*ImportationContext) IsImportationContext() {}

func NewImportationContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ImportationContext {
	var p = new(ImportationContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MaudeParserRULE_importation

	return p
}

func (s *ImportationContext) GetParser() antlr.Parser { return s.parser }

func (s *ImportationContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *ImportationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ImportationContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MaudeParser) Importation() (localctx IImportationContext) {
	localctx = NewImportationContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 10, MaudeParserRULE_importation)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(146)
		_la = p.GetTokenStream().LA(1)

		if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&33521664) != 0) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	{
		p.SetState(147)
		p.Expression()
	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ISortsContext is an interface to support dynamic dispatch.
type ISortsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllSort() []ISortContext
	Sort(i int) ISortContext

	// IsSortsContext differentiates from other interfaces.
	IsSortsContext()
}

type SortsContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptySortsContext() *SortsContext {
	var p = new(SortsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_sorts
	return p
}

func InitEmptySortsContext(p *SortsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_sorts
}

func (*SortsContext) IsSortsContext() {}

func NewSortsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SortsContext {
	var p = new(SortsContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MaudeParserRULE_sorts

	return p
}

func (s *SortsContext) GetParser() antlr.Parser { return s.parser }

func (s *SortsContext) AllSort() []ISortContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ISortContext); ok {
			len++
		}
	}

	tst := make([]ISortContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ISortContext); ok {
			tst[i] = t.(ISortContext)
			i++
		}
	}

	return tst
}

func (s *SortsContext) Sort(i int) ISortContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISortContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISortContext)
}

func (s *SortsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SortsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MaudeParser) Sorts() (localctx ISortsContext) {
	localctx = NewSortsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 12, MaudeParserRULE_sorts)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(149)
		_la = p.GetTokenStream().LA(1)

		if !(_la == MaudeParserT__24 || _la == MaudeParserT__25) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	p.SetState(151)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ok := true; ok; ok = ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-283726847391315970) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&-1) != 0) || ((int64((_la-128)) & ^0x3f) == 0 && ((int64(1)<<(_la-128))&536870911) != 0) {
		{
			p.SetState(150)
			p.Sort()
		}

		p.SetState(153)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ISubsortsContext is an interface to support dynamic dispatch.
type ISubsortsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllSortList() []ISortListContext
	SortList(i int) ISortListContext

	// IsSubsortsContext differentiates from other interfaces.
	IsSubsortsContext()
}

type SubsortsContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptySubsortsContext() *SubsortsContext {
	var p = new(SubsortsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_subsorts
	return p
}

func InitEmptySubsortsContext(p *SubsortsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_subsorts
}

func (*SubsortsContext) IsSubsortsContext() {}

func NewSubsortsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SubsortsContext {
	var p = new(SubsortsContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MaudeParserRULE_subsorts

	return p
}

func (s *SubsortsContext) GetParser() antlr.Parser { return s.parser }

func (s *SubsortsContext) AllSortList() []ISortListContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ISortListContext); ok {
			len++
		}
	}

	tst := make([]ISortListContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ISortListContext); ok {
			tst[i] = t.(ISortListContext)
			i++
		}
	}

	return tst
}

func (s *SubsortsContext) SortList(i int) ISortListContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISortListContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISortListContext)
}

func (s *SubsortsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SubsortsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MaudeParser) Subsorts() (localctx ISubsortsContext) {
	localctx = NewSubsortsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 14, MaudeParserRULE_subsorts)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(155)
		_la = p.GetTokenStream().LA(1)

		if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&2013265920) != 0) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	{
		p.SetState(156)
		p.SortList()
	}
	p.SetState(159)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ok := true; ok; ok = _la == MaudeParserT__30 {
		{
			p.SetState(157)
			p.Match(MaudeParserT__30)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(158)
			p.SortList()
		}

		p.SetState(161)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ISortListContext is an interface to support dynamic dispatch.
type ISortListContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllSort() []ISortContext
	Sort(i int) ISortContext

	// IsSortListContext differentiates from other interfaces.
	IsSortListContext()
}

type SortListContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptySortListContext() *SortListContext {
	var p = new(SortListContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_sortList
	return p
}

func InitEmptySortListContext(p *SortListContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_sortList
}

func (*SortListContext) IsSortListContext() {}

func NewSortListContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SortListContext {
	var p = new(SortListContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MaudeParserRULE_sortList

	return p
}

func (s *SortListContext) GetParser() antlr.Parser { return s.parser }

func (s *SortListContext) AllSort() []ISortContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ISortContext); ok {
			len++
		}
	}

	tst := make([]ISortContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ISortContext); ok {
			tst[i] = t.(ISortContext)
			i++
		}
	}

	return tst
}

func (s *SortListContext) Sort(i int) ISortContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISortContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISortContext)
}

func (s *SortListContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SortListContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MaudeParser) SortList() (localctx ISortListContext) {
	localctx = NewSortListContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 16, MaudeParserRULE_sortList)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(164)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ok := true; ok; ok = ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-283726847391315970) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&-1) != 0) || ((int64((_la-128)) & ^0x3f) == 0 && ((int64(1)<<(_la-128))&536870911) != 0) {
		{
			p.SetState(163)
			p.Sort()
		}

		p.SetState(166)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IOperatorsContext is an interface to support dynamic dispatch.
type IOperatorsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	OpName() IOpNameContext
	Rank() IRankContext
	Attributes() IAttributesContext

	// IsOperatorsContext differentiates from other interfaces.
	IsOperatorsContext()
}

type OperatorsContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyOperatorsContext() *OperatorsContext {
	var p = new(OperatorsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_operators
	return p
}

func InitEmptyOperatorsContext(p *OperatorsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_operators
}

func (*OperatorsContext) IsOperatorsContext() {}

func NewOperatorsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *OperatorsContext {
	var p = new(OperatorsContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MaudeParserRULE_operators

	return p
}

func (s *OperatorsContext) GetParser() antlr.Parser { return s.parser }

func (s *OperatorsContext) OpName() IOpNameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOpNameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOpNameContext)
}

func (s *OperatorsContext) Rank() IRankContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IRankContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IRankContext)
}

func (s *OperatorsContext) Attributes() IAttributesContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IAttributesContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IAttributesContext)
}

func (s *OperatorsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *OperatorsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MaudeParser) Operators() (localctx IOperatorsContext) {
	localctx = NewOperatorsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 18, MaudeParserRULE_operators)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(168)
		_la = p.GetTokenStream().LA(1)

		if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&64424509440) != 0) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	{
		p.SetState(169)
		p.OpName()
	}
	{
		p.SetState(170)
		p.Match(MaudeParserT__35)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(171)
		p.Rank()
	}
	p.SetState(173)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == MaudeParserT__53 {
		{
			p.SetState(172)
			p.Attributes()
		}

	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IVariablesContext is an interface to support dynamic dispatch.
type IVariablesContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	VariableNames() IVariableNamesContext
	SortOrKind() ISortOrKindContext

	// IsVariablesContext differentiates from other interfaces.
	IsVariablesContext()
}

type VariablesContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyVariablesContext() *VariablesContext {
	var p = new(VariablesContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_variables
	return p
}

func InitEmptyVariablesContext(p *VariablesContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_variables
}

func (*VariablesContext) IsVariablesContext() {}

func NewVariablesContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *VariablesContext {
	var p = new(VariablesContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MaudeParserRULE_variables

	return p
}

func (s *VariablesContext) GetParser() antlr.Parser { return s.parser }

func (s *VariablesContext) VariableNames() IVariableNamesContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IVariableNamesContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IVariableNamesContext)
}

func (s *VariablesContext) SortOrKind() ISortOrKindContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISortOrKindContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISortOrKindContext)
}

func (s *VariablesContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *VariablesContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MaudeParser) Variables() (localctx IVariablesContext) {
	localctx = NewVariablesContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 20, MaudeParserRULE_variables)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(175)
		_la = p.GetTokenStream().LA(1)

		if !(_la == MaudeParserT__36 || _la == MaudeParserT__37) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	{
		p.SetState(176)
		p.VariableNames()
	}
	{
		p.SetState(177)
		p.Match(MaudeParserT__35)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(178)
		p.SortOrKind()
	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IClassContext is an interface to support dynamic dispatch.
type IClassContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Sort() ISortContext
	AllField() []IFieldContext
	Field(i int) IFieldContext

	// IsClassContext differentiates from other interfaces.
	IsClassContext()
}

type ClassContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyClassContext() *ClassContext {
	var p = new(ClassContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_class
	return p
}

func InitEmptyClassContext(p *ClassContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_class
}

func (*ClassContext) IsClassContext() {}

func NewClassContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ClassContext {
	var p = new(ClassContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MaudeParserRULE_class

	return p
}

func (s *ClassContext) GetParser() antlr.Parser { return s.parser }

func (s *ClassContext) Sort() ISortContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISortContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISortContext)
}

func (s *ClassContext) AllField() []IFieldContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IFieldContext); ok {
			len++
		}
	}

	tst := make([]IFieldContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IFieldContext); ok {
			tst[i] = t.(IFieldContext)
			i++
		}
	}

	return tst
}

func (s *ClassContext) Field(i int) IFieldContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IFieldContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IFieldContext)
}

func (s *ClassContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ClassContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MaudeParser) Class() (localctx IClassContext) {
	localctx = NewClassContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 22, MaudeParserRULE_class)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(180)
		p.Match(MaudeParserT__38)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(181)
		p.Sort()
	}
	p.SetState(193)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == MaudeParserT__39 {
		{
			p.SetState(182)
			p.Match(MaudeParserT__39)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(191)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-283726847391315970) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&-1) != 0) || ((int64((_la-128)) & ^0x3f) == 0 && ((int64(1)<<(_la-128))&536870911) != 0) {
			{
				p.SetState(183)
				p.Field()
			}
			p.SetState(188)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == MaudeParserT__11 {
				{
					p.SetState(184)
					p.Match(MaudeParserT__11)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(185)
					p.Field()
				}

				p.SetState(190)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}

		}

	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IFieldContext is an interface to support dynamic dispatch.
type IFieldContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	SortOrKind() ISortOrKindContext
	AllName() []INameContext
	Name(i int) INameContext

	// IsFieldContext differentiates from other interfaces.
	IsFieldContext()
}

type FieldContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyFieldContext() *FieldContext {
	var p = new(FieldContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_field
	return p
}

func InitEmptyFieldContext(p *FieldContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_field
}

func (*FieldContext) IsFieldContext() {}

func NewFieldContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *FieldContext {
	var p = new(FieldContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MaudeParserRULE_field

	return p
}

func (s *FieldContext) GetParser() antlr.Parser { return s.parser }

func (s *FieldContext) SortOrKind() ISortOrKindContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISortOrKindContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISortOrKindContext)
}

func (s *FieldContext) AllName() []INameContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(INameContext); ok {
			len++
		}
	}

	tst := make([]INameContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(INameContext); ok {
			tst[i] = t.(INameContext)
			i++
		}
	}

	return tst
}

func (s *FieldContext) Name(i int) INameContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *FieldContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *FieldContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MaudeParser) Field() (localctx IFieldContext) {
	localctx = NewFieldContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 24, MaudeParserRULE_field)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(196)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ok := true; ok; ok = ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-283726847391315970) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&-1) != 0) || ((int64((_la-128)) & ^0x3f) == 0 && ((int64(1)<<(_la-128))&536870911) != 0) {
		{
			p.SetState(195)
			p.Name()
		}

		p.SetState(198)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(200)
		p.Match(MaudeParserT__35)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(201)
		p.SortOrKind()
	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IStatementContext is an interface to support dynamic dispatch.
type IStatementContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	TERMS() antlr.TerminalNode

	// IsStatementContext differentiates from other interfaces.
	IsStatementContext()
}

type StatementContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyStatementContext() *StatementContext {
	var p = new(StatementContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_statement
	return p
}

func InitEmptyStatementContext(p *StatementContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_statement
}

func (*StatementContext) IsStatementContext() {}

func NewStatementContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *StatementContext {
	var p = new(StatementContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MaudeParserRULE_statement

	return p
}

func (s *StatementContext) GetParser() antlr.Parser { return s.parser }

func (s *StatementContext) TERMS() antlr.TerminalNode {
	return s.GetToken(MaudeParserTERMS, 0)
}

func (s *StatementContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *StatementContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MaudeParser) Statement() (localctx IStatementContext) {
	localctx = NewStatementContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 26, MaudeParserRULE_statement)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(203)
		_la = p.GetTokenStream().LA(1)

		if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&279275953455104) != 0) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	{
		p.SetState(204)
		p.Match(MaudeParserTERMS)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IStrategyContext is an interface to support dynamic dispatch.
type IStrategyContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	TERMS() antlr.TerminalNode

	// IsStrategyContext differentiates from other interfaces.
	IsStrategyContext()
}

type StrategyContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyStrategyContext() *StrategyContext {
	var p = new(StrategyContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_strategy
	return p
}

func InitEmptyStrategyContext(p *StrategyContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_strategy
}

func (*StrategyContext) IsStrategyContext() {}

func NewStrategyContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *StrategyContext {
	var p = new(StrategyContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MaudeParserRULE_strategy

	return p
}

func (s *StrategyContext) GetParser() antlr.Parser { return s.parser }

func (s *StrategyContext) TERMS() antlr.TerminalNode {
	return s.GetToken(MaudeParserTERMS, 0)
}

func (s *StrategyContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *StrategyContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MaudeParser) Strategy() (localctx IStrategyContext) {
	localctx = NewStrategyContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 28, MaudeParserRULE_strategy)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(206)
		_la = p.GetTokenStream().LA(1)

		if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&4222124650659840) != 0) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	{
		p.SetState(207)
		p.Match(MaudeParserTERMS)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IVariableNamesContext is an interface to support dynamic dispatch.
type IVariableNamesContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllEND() []antlr.TerminalNode
	END(i int) antlr.TerminalNode

	// IsVariableNamesContext differentiates from other interfaces.
	IsVariableNamesContext()
}

type VariableNamesContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyVariableNamesContext() *VariableNamesContext {
	var p = new(VariableNamesContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_variableNames
	return p
}

func InitEmptyVariableNamesContext(p *VariableNamesContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_variableNames
}

func (*VariableNamesContext) IsVariableNamesContext() {}

func NewVariableNamesContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *VariableNamesContext {
	var p = new(VariableNamesContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MaudeParserRULE_variableNames

	return p
}

func (s *VariableNamesContext) GetParser() antlr.Parser { return s.parser }

func (s *VariableNamesContext) AllEND() []antlr.TerminalNode {
	return s.GetTokens(MaudeParserEND)
}

func (s *VariableNamesContext) END(i int) antlr.TerminalNode {
	return s.GetToken(MaudeParserEND, i)
}

func (s *VariableNamesContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *VariableNamesContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MaudeParser) VariableNames() (localctx IVariableNamesContext) {
	localctx = NewVariableNamesContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 30, MaudeParserRULE_variableNames)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(210)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ok := true; ok; ok = ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-68719476738) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&-1) != 0) || ((int64((_la-128)) & ^0x3f) == 0 && ((int64(1)<<(_la-128))&3221225471) != 0) {
		{
			p.SetState(209)
			_la = p.GetTokenStream().LA(1)

			if _la <= 0 || _la == MaudeParserT__35 || _la == MaudeParserEND {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

		p.SetState(212)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// INameContext is an interface to support dynamic dispatch.
type INameContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	TERMS() antlr.TerminalNode
	END() antlr.TerminalNode
	CLOSE() antlr.TerminalNode

	// IsNameContext differentiates from other interfaces.
	IsNameContext()
}

type NameContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyNameContext() *NameContext {
	var p = new(NameContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_name
	return p
}

func InitEmptyNameContext(p *NameContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_name
}

func (*NameContext) IsNameContext() {}

func NewNameContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *NameContext {
	var p = new(NameContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MaudeParserRULE_name

	return p
}

func (s *NameContext) GetParser() antlr.Parser { return s.parser }

func (s *NameContext) TERMS() antlr.TerminalNode {
	return s.GetToken(MaudeParserTERMS, 0)
}

func (s *NameContext) END() antlr.TerminalNode {
	return s.GetToken(MaudeParserEND, 0)
}

func (s *NameContext) CLOSE() antlr.TerminalNode {
	return s.GetToken(MaudeParserCLOSE, 0)
}

func (s *NameContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *NameContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MaudeParser) Name() (localctx INameContext) {
	localctx = NewNameContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 32, MaudeParserRULE_name)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(214)
		_la = p.GetTokenStream().LA(1)

		if _la <= 0 || ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&283726847391315968) != 0) || ((int64((_la-157)) & ^0x3f) == 0 && ((int64(1)<<(_la-157))&7) != 0) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ISortContext is an interface to support dynamic dispatch.
type ISortContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Name() INameContext
	AllArguments() []IArgumentsContext
	Arguments(i int) IArgumentsContext

	// IsSortContext differentiates from other interfaces.
	IsSortContext()
}

type SortContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptySortContext() *SortContext {
	var p = new(SortContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_sort
	return p
}

func InitEmptySortContext(p *SortContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_sort
}

func (*SortContext) IsSortContext() {}

func NewSortContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SortContext {
	var p = new(SortContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MaudeParserRULE_sort

	return p
}

func (s *SortContext) GetParser() antlr.Parser { return s.parser }

func (s *SortContext) Name() INameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *SortContext) AllArguments() []IArgumentsContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IArgumentsContext); ok {
			len++
		}
	}

	tst := make([]IArgumentsContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IArgumentsContext); ok {
			tst[i] = t.(IArgumentsContext)
			i++
		}
	}

	return tst
}

func (s *SortContext) Arguments(i int) IArgumentsContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IArgumentsContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IArgumentsContext)
}

func (s *SortContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SortContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MaudeParser) Sort() (localctx ISortContext) {
	localctx = NewSortContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 34, MaudeParserRULE_sort)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(216)
		p.Name()
	}
	p.SetState(220)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == MaudeParserT__10 {
		{
			p.SetState(217)
			p.Arguments()
		}

		p.SetState(222)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IArgumentsContext is an interface to support dynamic dispatch.
type IArgumentsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllSort() []ISortContext
	Sort(i int) ISortContext

	// IsArgumentsContext differentiates from other interfaces.
	IsArgumentsContext()
}

type ArgumentsContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyArgumentsContext() *ArgumentsContext {
	var p = new(ArgumentsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_arguments
	return p
}

func InitEmptyArgumentsContext(p *ArgumentsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_arguments
}

func (*ArgumentsContext) IsArgumentsContext() {}

func NewArgumentsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ArgumentsContext {
	var p = new(ArgumentsContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MaudeParserRULE_arguments

	return p
}

func (s *ArgumentsContext) GetParser() antlr.Parser { return s.parser }

func (s *ArgumentsContext) AllSort() []ISortContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ISortContext); ok {
			len++
		}
	}

	tst := make([]ISortContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ISortContext); ok {
			tst[i] = t.(ISortContext)
			i++
		}
	}

	return tst
}

func (s *ArgumentsContext) Sort(i int) ISortContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISortContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISortContext)
}

func (s *ArgumentsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ArgumentsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MaudeParser) Arguments() (localctx IArgumentsContext) {
	localctx = NewArgumentsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 36, MaudeParserRULE_arguments)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(223)
		p.Match(MaudeParserT__10)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(224)
		p.Sort()
	}
	p.SetState(229)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == MaudeParserT__11 {
		{
			p.SetState(225)
			p.Match(MaudeParserT__11)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(226)
			p.Sort()
		}

		p.SetState(231)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(232)
		p.Match(MaudeParserT__12)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ISortOrKindContext is an interface to support dynamic dispatch.
type ISortOrKindContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetKind returns the kind token.
	GetKind() antlr.Token

	// SetKind sets the kind token.
	SetKind(antlr.Token)

	// Getter signatures
	AllSort() []ISortContext
	Sort(i int) ISortContext

	// IsSortOrKindContext differentiates from other interfaces.
	IsSortOrKindContext()
}

type SortOrKindContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	kind   antlr.Token
}

func NewEmptySortOrKindContext() *SortOrKindContext {
	var p = new(SortOrKindContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_sortOrKind
	return p
}

func InitEmptySortOrKindContext(p *SortOrKindContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_sortOrKind
}

func (*SortOrKindContext) IsSortOrKindContext() {}

func NewSortOrKindContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SortOrKindContext {
	var p = new(SortOrKindContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MaudeParserRULE_sortOrKind

	return p
}

func (s *SortOrKindContext) GetParser() antlr.Parser { return s.parser }

func (s *SortOrKindContext) GetKind() antlr.Token { return s.kind }

func (s *SortOrKindContext) SetKind(v antlr.Token) { s.kind = v }

func (s *SortOrKindContext) AllSort() []ISortContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ISortContext); ok {
			len++
		}
	}

	tst := make([]ISortContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ISortContext); ok {
			tst[i] = t.(ISortContext)
			i++
		}
	}

	return tst
}

func (s *SortOrKindContext) Sort(i int) ISortContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISortContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISortContext)
}

func (s *SortOrKindContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SortOrKindContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MaudeParser) SortOrKind() (localctx ISortOrKindContext) {
	localctx = NewSortOrKindContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 38, MaudeParserRULE_sortOrKind)
	var _la int

	p.SetState(246)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case MaudeParserT__0, MaudeParserT__1, MaudeParserT__2, MaudeParserT__3, MaudeParserT__4, MaudeParserT__5, MaudeParserT__6, MaudeParserT__7, MaudeParserT__8, MaudeParserT__9, MaudeParserT__13, MaudeParserT__14, MaudeParserT__15, MaudeParserT__16, MaudeParserT__17, MaudeParserT__18, MaudeParserT__19, MaudeParserT__20, MaudeParserT__21, MaudeParserT__22, MaudeParserT__23, MaudeParserT__24, MaudeParserT__25, MaudeParserT__26, MaudeParserT__27, MaudeParserT__28, MaudeParserT__29, MaudeParserT__31, MaudeParserT__32, MaudeParserT__33, MaudeParserT__34, MaudeParserT__36, MaudeParserT__37, MaudeParserT__38, MaudeParserT__39, MaudeParserT__40, MaudeParserT__41, MaudeParserT__42, MaudeParserT__43, MaudeParserT__44, MaudeParserT__45, MaudeParserT__46, MaudeParserT__47, MaudeParserT__48, MaudeParserT__49, MaudeParserT__50, MaudeParserT__57, MaudeParserT__58, MaudeParserT__59, MaudeParserT__60, MaudeParserT__61, MaudeParserT__62, MaudeParserT__63, MaudeParserT__64, MaudeParserT__65, MaudeParserT__66, MaudeParserT__67, MaudeParserT__68, MaudeParserT__69, MaudeParserT__70, MaudeParserT__71, MaudeParserT__72, MaudeParserT__73, MaudeParserT__74, MaudeParserT__75, MaudeParserT__76, MaudeParserT__77, MaudeParserT__78, MaudeParserT__79, MaudeParserT__80, MaudeParserT__81, MaudeParserT__82, MaudeParserT__83, MaudeParserT__84, MaudeParserT__85, MaudeParserT__86, MaudeParserT__87, MaudeParserT__88, MaudeParserT__89, MaudeParserT__90, MaudeParserT__91, MaudeParserT__92, MaudeParserT__93, MaudeParserT__94, MaudeParserT__95, MaudeParserT__96, MaudeParserT__97, MaudeParserT__98, MaudeParserT__99, MaudeParserT__100, MaudeParserT__101, MaudeParserT__102, MaudeParserT__103, MaudeParserT__104, MaudeParserT__105, MaudeParserT__106, MaudeParserT__107, MaudeParserT__108, MaudeParserT__109, MaudeParserT__110, MaudeParserT__111, MaudeParserT__112, MaudeParserT__113, MaudeParserT__114, MaudeParserT__115, MaudeParserT__116, MaudeParserT__117, MaudeParserT__118, MaudeParserT__119, MaudeParserT__120, MaudeParserT__121, MaudeParserT__122, MaudeParserT__123, MaudeParserT__124, MaudeParserT__125, MaudeParserT__126, MaudeParserT__127, MaudeParserT__128, MaudeParserT__129, MaudeParserT__130, MaudeParserT__131, MaudeParserT__132, MaudeParserT__133, MaudeParserT__134, MaudeParserT__135, MaudeParserT__136, MaudeParserT__137, MaudeParserT__138, MaudeParserT__139, MaudeParserT__140, MaudeParserT__141, MaudeParserT__142, MaudeParserT__143, MaudeParserT__144, MaudeParserT__145, MaudeParserT__146, MaudeParserT__147, MaudeParserT__148, MaudeParserT__149, MaudeParserT__150, MaudeParserT__151, MaudeParserT__152, MaudeParserWORD, MaudeParserNUMBER, MaudeParserSTRING:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(234)
			p.Sort()
		}

	case MaudeParserT__53:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(235)

			var _m = p.Match(MaudeParserT__53)

			localctx.(*SortOrKindContext).kind = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(236)
			p.Sort()
		}
		p.SetState(241)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == MaudeParserT__11 {
			{
				p.SetState(237)
				p.Match(MaudeParserT__11)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(238)
				p.Sort()
			}

			p.SetState(243)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(244)
			p.Match(MaudeParserT__54)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IRankContext is an interface to support dynamic dispatch.
type IRankContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetArrow returns the arrow token.
	GetArrow() antlr.Token

	// SetArrow sets the arrow token.
	SetArrow(antlr.Token)

	// Get_sortOrKind returns the _sortOrKind rule contexts.
	Get_sortOrKind() ISortOrKindContext

	// GetResult returns the result rule contexts.
	GetResult() ISortOrKindContext

	// Set_sortOrKind sets the _sortOrKind rule contexts.
	Set_sortOrKind(ISortOrKindContext)

	// SetResult sets the result rule contexts.
	SetResult(ISortOrKindContext)

	// GetDomain returns the domain rule context list.
	GetDomain() []ISortOrKindContext

	// SetDomain sets the domain rule context list.
	SetDomain([]ISortOrKindContext)

	// Getter signatures
	AllSortOrKind() []ISortOrKindContext
	SortOrKind(i int) ISortOrKindContext

	// IsRankContext differentiates from other interfaces.
	IsRankContext()
}

type RankContext struct {
	antlr.BaseParserRuleContext
	parser      antlr.Parser
	_sortOrKind ISortOrKindContext
	domain      []ISortOrKindContext
	arrow       antlr.Token
	result      ISortOrKindContext
}

func NewEmptyRankContext() *RankContext {
	var p = new(RankContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_rank
	return p
}

func InitEmptyRankContext(p *RankContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_rank
}

func (*RankContext) IsRankContext() {}

func NewRankContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *RankContext {
	var p = new(RankContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MaudeParserRULE_rank

	return p
}

func (s *RankContext) GetParser() antlr.Parser { return s.parser }

func (s *RankContext) GetArrow() antlr.Token { return s.arrow }

func (s *RankContext) SetArrow(v antlr.Token) { s.arrow = v }

func (s *RankContext) Get_sortOrKind() ISortOrKindContext { return s._sortOrKind }

func (s *RankContext) GetResult() ISortOrKindContext { return s.result }

func (s *RankContext) Set_sortOrKind(v ISortOrKindContext) { s._sortOrKind = v }

func (s *RankContext) SetResult(v ISortOrKindContext) { s.result = v }

func (s *RankContext) GetDomain() []ISortOrKindContext { return s.domain }

func (s *RankContext) SetDomain(v []ISortOrKindContext) { s.domain = v }

func (s *RankContext) AllSortOrKind() []ISortOrKindContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ISortOrKindContext); ok {
			len++
		}
	}

	tst := make([]ISortOrKindContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ISortOrKindContext); ok {
			tst[i] = t.(ISortOrKindContext)
			i++
		}
	}

	return tst
}

func (s *RankContext) SortOrKind(i int) ISortOrKindContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISortOrKindContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISortOrKindContext)
}

func (s *RankContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *RankContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MaudeParser) Rank() (localctx IRankContext) {
	localctx = NewRankContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 40, MaudeParserRULE_rank)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(251)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-265712448881833986) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&-1) != 0) || ((int64((_la-128)) & ^0x3f) == 0 && ((int64(1)<<(_la-128))&536870911) != 0) {
		{
			p.SetState(248)

			var _x = p.SortOrKind()

			localctx.(*RankContext)._sortOrKind = _x
		}
		localctx.(*RankContext).domain = append(localctx.(*RankContext).domain, localctx.(*RankContext)._sortOrKind)

		p.SetState(253)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(254)

		var _lt = p.GetTokenStream().LT(1)

		localctx.(*RankContext).arrow = _lt

		_la = p.GetTokenStream().LA(1)

		if !(_la == MaudeParserT__55 || _la == MaudeParserT__56) {
			var _ri = p.GetErrorHandler().RecoverInline(p)

			localctx.(*RankContext).arrow = _ri
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	{
		p.SetState(255)

		var _x = p.SortOrKind()

		localctx.(*RankContext).result = _x
	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IOpNameContext is an interface to support dynamic dispatch.
type IOpNameContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllGroup() []IGroupContext
	Group(i int) IGroupContext
	AllEND() []antlr.TerminalNode
	END(i int) antlr.TerminalNode

	// IsOpNameContext differentiates from other interfaces.
	IsOpNameContext()
}

type OpNameContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyOpNameContext() *OpNameContext {
	var p = new(OpNameContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_opName
	return p
}

func InitEmptyOpNameContext(p *OpNameContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_opName
}

func (*OpNameContext) IsOpNameContext() {}

func NewOpNameContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *OpNameContext {
	var p = new(OpNameContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MaudeParserRULE_opName

	return p
}

func (s *OpNameContext) GetParser() antlr.Parser { return s.parser }

func (s *OpNameContext) AllGroup() []IGroupContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IGroupContext); ok {
			len++
		}
	}

	tst := make([]IGroupContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IGroupContext); ok {
			tst[i] = t.(IGroupContext)
			i++
		}
	}

	return tst
}

func (s *OpNameContext) Group(i int) IGroupContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IGroupContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IGroupContext)
}

func (s *OpNameContext) AllEND() []antlr.TerminalNode {
	return s.GetTokens(MaudeParserEND)
}

func (s *OpNameContext) END(i int) antlr.TerminalNode {
	return s.GetToken(MaudeParserEND, i)
}

func (s *OpNameContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *OpNameContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MaudeParser) OpName() (localctx IOpNameContext) {
	localctx = NewOpNameContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 42, MaudeParserRULE_opName)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(259)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case MaudeParserT__0, MaudeParserT__1, MaudeParserT__2, MaudeParserT__3, MaudeParserT__4, MaudeParserT__5, MaudeParserT__6, MaudeParserT__7, MaudeParserT__8, MaudeParserT__9, MaudeParserT__10, MaudeParserT__11, MaudeParserT__12, MaudeParserT__13, MaudeParserT__14, MaudeParserT__15, MaudeParserT__16, MaudeParserT__17, MaudeParserT__18, MaudeParserT__19, MaudeParserT__20, MaudeParserT__21, MaudeParserT__22, MaudeParserT__23, MaudeParserT__24, MaudeParserT__25, MaudeParserT__26, MaudeParserT__27, MaudeParserT__28, MaudeParserT__29, MaudeParserT__30, MaudeParserT__31, MaudeParserT__32, MaudeParserT__33, MaudeParserT__34, MaudeParserT__35, MaudeParserT__36, MaudeParserT__37, MaudeParserT__38, MaudeParserT__39, MaudeParserT__40, MaudeParserT__41, MaudeParserT__42, MaudeParserT__43, MaudeParserT__44, MaudeParserT__45, MaudeParserT__46, MaudeParserT__47, MaudeParserT__48, MaudeParserT__49, MaudeParserT__50, MaudeParserT__53, MaudeParserT__54, MaudeParserT__55, MaudeParserT__56, MaudeParserT__57, MaudeParserT__58, MaudeParserT__59, MaudeParserT__60, MaudeParserT__61, MaudeParserT__62, MaudeParserT__63, MaudeParserT__64, MaudeParserT__65, MaudeParserT__66, MaudeParserT__67, MaudeParserT__68, MaudeParserT__69, MaudeParserT__70, MaudeParserT__71, MaudeParserT__72, MaudeParserT__73, MaudeParserT__74, MaudeParserT__75, MaudeParserT__76, MaudeParserT__77, MaudeParserT__78, MaudeParserT__79, MaudeParserT__80, MaudeParserT__81, MaudeParserT__82, MaudeParserT__83, MaudeParserT__84, MaudeParserT__85, MaudeParserT__86, MaudeParserT__87, MaudeParserT__88, MaudeParserT__89, MaudeParserT__90, MaudeParserT__91, MaudeParserT__92, MaudeParserT__93, MaudeParserT__94, MaudeParserT__95, MaudeParserT__96, MaudeParserT__97, MaudeParserT__98, MaudeParserT__99, MaudeParserT__100, MaudeParserT__101, MaudeParserT__102, MaudeParserT__103, MaudeParserT__104, MaudeParserT__105, MaudeParserT__106, MaudeParserT__107, MaudeParserT__108, MaudeParserT__109, MaudeParserT__110, MaudeParserT__111, MaudeParserT__112, MaudeParserT__113, MaudeParserT__114, MaudeParserT__115, MaudeParserT__116, MaudeParserT__117, MaudeParserT__118, MaudeParserT__119, MaudeParserT__120, MaudeParserT__121, MaudeParserT__122, MaudeParserT__123, MaudeParserT__124, MaudeParserT__125, MaudeParserT__126, MaudeParserT__127, MaudeParserT__128, MaudeParserT__129, MaudeParserT__130, MaudeParserT__131, MaudeParserT__132, MaudeParserT__133, MaudeParserT__134, MaudeParserT__135, MaudeParserT__136, MaudeParserT__137, MaudeParserT__138, MaudeParserT__139, MaudeParserT__140, MaudeParserT__141, MaudeParserT__142, MaudeParserT__143, MaudeParserT__144, MaudeParserT__145, MaudeParserT__146, MaudeParserT__147, MaudeParserT__148, MaudeParserT__149, MaudeParserT__150, MaudeParserT__151, MaudeParserT__152, MaudeParserWORD, MaudeParserNUMBER, MaudeParserSTRING, MaudeParserTERMS, MaudeParserCLOSE:
		{
			p.SetState(257)
			_la = p.GetTokenStream().LA(1)

			if _la <= 0 || _la == MaudeParserT__51 || _la == MaudeParserT__52 || _la == MaudeParserEND {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	case MaudeParserT__51:
		{
			p.SetState(258)
			p.Group()
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	p.SetState(265)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-9007267974217730) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&-1) != 0) || ((int64((_la-128)) & ^0x3f) == 0 && ((int64(1)<<(_la-128))&3221225471) != 0) {
		p.SetState(263)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case MaudeParserT__0, MaudeParserT__1, MaudeParserT__2, MaudeParserT__3, MaudeParserT__4, MaudeParserT__5, MaudeParserT__6, MaudeParserT__7, MaudeParserT__8, MaudeParserT__9, MaudeParserT__10, MaudeParserT__11, MaudeParserT__12, MaudeParserT__13, MaudeParserT__14, MaudeParserT__15, MaudeParserT__16, MaudeParserT__17, MaudeParserT__18, MaudeParserT__19, MaudeParserT__20, MaudeParserT__21, MaudeParserT__22, MaudeParserT__23, MaudeParserT__24, MaudeParserT__25, MaudeParserT__26, MaudeParserT__27, MaudeParserT__28, MaudeParserT__29, MaudeParserT__30, MaudeParserT__31, MaudeParserT__32, MaudeParserT__33, MaudeParserT__34, MaudeParserT__36, MaudeParserT__37, MaudeParserT__38, MaudeParserT__39, MaudeParserT__40, MaudeParserT__41, MaudeParserT__42, MaudeParserT__43, MaudeParserT__44, MaudeParserT__45, MaudeParserT__46, MaudeParserT__47, MaudeParserT__48, MaudeParserT__49, MaudeParserT__50, MaudeParserT__53, MaudeParserT__54, MaudeParserT__55, MaudeParserT__56, MaudeParserT__57, MaudeParserT__58, MaudeParserT__59, MaudeParserT__60, MaudeParserT__61, MaudeParserT__62, MaudeParserT__63, MaudeParserT__64, MaudeParserT__65, MaudeParserT__66, MaudeParserT__67, MaudeParserT__68, MaudeParserT__69, MaudeParserT__70, MaudeParserT__71, MaudeParserT__72, MaudeParserT__73, MaudeParserT__74, MaudeParserT__75, MaudeParserT__76, MaudeParserT__77, MaudeParserT__78, MaudeParserT__79, MaudeParserT__80, MaudeParserT__81, MaudeParserT__82, MaudeParserT__83, MaudeParserT__84, MaudeParserT__85, MaudeParserT__86, MaudeParserT__87, MaudeParserT__88, MaudeParserT__89, MaudeParserT__90, MaudeParserT__91, MaudeParserT__92, MaudeParserT__93, MaudeParserT__94, MaudeParserT__95, MaudeParserT__96, MaudeParserT__97, MaudeParserT__98, MaudeParserT__99, MaudeParserT__100, MaudeParserT__101, MaudeParserT__102, MaudeParserT__103, MaudeParserT__104, MaudeParserT__105, MaudeParserT__106, MaudeParserT__107, MaudeParserT__108, MaudeParserT__109, MaudeParserT__110, MaudeParserT__111, MaudeParserT__112, MaudeParserT__113, MaudeParserT__114, MaudeParserT__115, MaudeParserT__116, MaudeParserT__117, MaudeParserT__118, MaudeParserT__119, MaudeParserT__120, MaudeParserT__121, MaudeParserT__122, MaudeParserT__123, MaudeParserT__124, MaudeParserT__125, MaudeParserT__126, MaudeParserT__127, MaudeParserT__128, MaudeParserT__129, MaudeParserT__130, MaudeParserT__131, MaudeParserT__132, MaudeParserT__133, MaudeParserT__134, MaudeParserT__135, MaudeParserT__136, MaudeParserT__137, MaudeParserT__138, MaudeParserT__139, MaudeParserT__140, MaudeParserT__141, MaudeParserT__142, MaudeParserT__143, MaudeParserT__144, MaudeParserT__145, MaudeParserT__146, MaudeParserT__147, MaudeParserT__148, MaudeParserT__149, MaudeParserT__150, MaudeParserT__151, MaudeParserT__152, MaudeParserWORD, MaudeParserNUMBER, MaudeParserSTRING, MaudeParserTERMS, MaudeParserCLOSE:
			{
				p.SetState(261)
				_la = p.GetTokenStream().LA(1)

				if _la <= 0 || ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&13510867601588224) != 0) || _la == MaudeParserEND {
					p.GetErrorHandler().RecoverInline(p)
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}

		case MaudeParserT__51:
			{
				p.SetState(262)
				p.Group()
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

		p.SetState(267)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IGroupContext is an interface to support dynamic dispatch.
type IGroupContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllGroup() []IGroupContext
	Group(i int) IGroupContext
	AllEND() []antlr.TerminalNode
	END(i int) antlr.TerminalNode

	// IsGroupContext differentiates from other interfaces.
	IsGroupContext()
}

type GroupContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyGroupContext() *GroupContext {
	var p = new(GroupContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_group
	return p
}

func InitEmptyGroupContext(p *GroupContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_group
}

func (*GroupContext) IsGroupContext() {}

func NewGroupContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *GroupContext {
	var p = new(GroupContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MaudeParserRULE_group

	return p
}

func (s *GroupContext) GetParser() antlr.Parser { return s.parser }

func (s *GroupContext) AllGroup() []IGroupContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IGroupContext); ok {
			len++
		}
	}

	tst := make([]IGroupContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IGroupContext); ok {
			tst[i] = t.(IGroupContext)
			i++
		}
	}

	return tst
}

func (s *GroupContext) Group(i int) IGroupContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IGroupContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IGroupContext)
}

func (s *GroupContext) AllEND() []antlr.TerminalNode {
	return s.GetTokens(MaudeParserEND)
}

func (s *GroupContext) END(i int) antlr.TerminalNode {
	return s.GetToken(MaudeParserEND, i)
}

func (s *GroupContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *GroupContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MaudeParser) Group() (localctx IGroupContext) {
	localctx = NewGroupContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 44, MaudeParserRULE_group)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(268)
		p.Match(MaudeParserT__51)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(273)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-9007199254740994) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&-1) != 0) || ((int64((_la-128)) & ^0x3f) == 0 && ((int64(1)<<(_la-128))&3221225471) != 0) {
		p.SetState(271)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case MaudeParserT__0, MaudeParserT__1, MaudeParserT__2, MaudeParserT__3, MaudeParserT__4, MaudeParserT__5, MaudeParserT__6, MaudeParserT__7, MaudeParserT__8, MaudeParserT__9, MaudeParserT__10, MaudeParserT__11, MaudeParserT__12, MaudeParserT__13, MaudeParserT__14, MaudeParserT__15, MaudeParserT__16, MaudeParserT__17, MaudeParserT__18, MaudeParserT__19, MaudeParserT__20, MaudeParserT__21, MaudeParserT__22, MaudeParserT__23, MaudeParserT__24, MaudeParserT__25, MaudeParserT__26, MaudeParserT__27, MaudeParserT__28, MaudeParserT__29, MaudeParserT__30, MaudeParserT__31, MaudeParserT__32, MaudeParserT__33, MaudeParserT__34, MaudeParserT__35, MaudeParserT__36, MaudeParserT__37, MaudeParserT__38, MaudeParserT__39, MaudeParserT__40, MaudeParserT__41, MaudeParserT__42, MaudeParserT__43, MaudeParserT__44, MaudeParserT__45, MaudeParserT__46, MaudeParserT__47, MaudeParserT__48, MaudeParserT__49, MaudeParserT__50, MaudeParserT__53, MaudeParserT__54, MaudeParserT__55, MaudeParserT__56, MaudeParserT__57, MaudeParserT__58, MaudeParserT__59, MaudeParserT__60, MaudeParserT__61, MaudeParserT__62, MaudeParserT__63, MaudeParserT__64, MaudeParserT__65, MaudeParserT__66, MaudeParserT__67, MaudeParserT__68, MaudeParserT__69, MaudeParserT__70, MaudeParserT__71, MaudeParserT__72, MaudeParserT__73, MaudeParserT__74, MaudeParserT__75, MaudeParserT__76, MaudeParserT__77, MaudeParserT__78, MaudeParserT__79, MaudeParserT__80, MaudeParserT__81, MaudeParserT__82, MaudeParserT__83, MaudeParserT__84, MaudeParserT__85, MaudeParserT__86, MaudeParserT__87, MaudeParserT__88, MaudeParserT__89, MaudeParserT__90, MaudeParserT__91, MaudeParserT__92, MaudeParserT__93, MaudeParserT__94, MaudeParserT__95, MaudeParserT__96, MaudeParserT__97, MaudeParserT__98, MaudeParserT__99, MaudeParserT__100, MaudeParserT__101, MaudeParserT__102, MaudeParserT__103, MaudeParserT__104, MaudeParserT__105, MaudeParserT__106, MaudeParserT__107, MaudeParserT__108, MaudeParserT__109, MaudeParserT__110, MaudeParserT__111, MaudeParserT__112, MaudeParserT__113, MaudeParserT__114, MaudeParserT__115, MaudeParserT__116, MaudeParserT__117, MaudeParserT__118, MaudeParserT__119, MaudeParserT__120, MaudeParserT__121, MaudeParserT__122, MaudeParserT__123, MaudeParserT__124, MaudeParserT__125, MaudeParserT__126, MaudeParserT__127, MaudeParserT__128, MaudeParserT__129, MaudeParserT__130, MaudeParserT__131, MaudeParserT__132, MaudeParserT__133, MaudeParserT__134, MaudeParserT__135, MaudeParserT__136, MaudeParserT__137, MaudeParserT__138, MaudeParserT__139, MaudeParserT__140, MaudeParserT__141, MaudeParserT__142, MaudeParserT__143, MaudeParserT__144, MaudeParserT__145, MaudeParserT__146, MaudeParserT__147, MaudeParserT__148, MaudeParserT__149, MaudeParserT__150, MaudeParserT__151, MaudeParserT__152, MaudeParserWORD, MaudeParserNUMBER, MaudeParserSTRING, MaudeParserTERMS, MaudeParserCLOSE:
			{
				p.SetState(269)
				_la = p.GetTokenStream().LA(1)

				if _la <= 0 || _la == MaudeParserT__51 || _la == MaudeParserT__52 || _la == MaudeParserEND {
					p.GetErrorHandler().RecoverInline(p)
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}

		case MaudeParserT__51:
			{
				p.SetState(270)
				p.Group()
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

		p.SetState(275)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(276)
		p.Match(MaudeParserT__52)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IAttributesContext is an interface to support dynamic dispatch.
type IAttributesContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllAttribute() []IAttributeContext
	Attribute(i int) IAttributeContext

	// IsAttributesContext differentiates from other interfaces.
	IsAttributesContext()
}

type AttributesContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyAttributesContext() *AttributesContext {
	var p = new(AttributesContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_attributes
	return p
}

func InitEmptyAttributesContext(p *AttributesContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_attributes
}

func (*AttributesContext) IsAttributesContext() {}

func NewAttributesContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *AttributesContext {
	var p = new(AttributesContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MaudeParserRULE_attributes

	return p
}

func (s *AttributesContext) GetParser() antlr.Parser { return s.parser }

func (s *AttributesContext) AllAttribute() []IAttributeContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IAttributeContext); ok {
			len++
		}
	}

	tst := make([]IAttributeContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IAttributeContext); ok {
			tst[i] = t.(IAttributeContext)
			i++
		}
	}

	return tst
}

func (s *AttributesContext) Attribute(i int) IAttributeContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IAttributeContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IAttributeContext)
}

func (s *AttributesContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *AttributesContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MaudeParser) Attributes() (localctx IAttributesContext) {
	localctx = NewAttributesContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 46, MaudeParserRULE_attributes)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(278)
		p.Match(MaudeParserT__53)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(282)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-287948883995131900) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&536870911) != 0) {
		{
			p.SetState(279)
			p.Attribute()
		}

		p.SetState(284)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(285)
		p.Match(MaudeParserT__54)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IAttributeContext is an interface to support dynamic dispatch.
type IAttributeContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Identity() IIdentityContext
	NUMBER() antlr.TerminalNode
	Numbers() INumbersContext
	Group() IGroupContext
	STRING() antlr.TerminalNode
	AllHook() []IHookContext
	Hook(i int) IHookContext

	// IsAttributeContext differentiates from other interfaces.
	IsAttributeContext()
}

type AttributeContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyAttributeContext() *AttributeContext {
	var p = new(AttributeContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_attribute
	return p
}

func InitEmptyAttributeContext(p *AttributeContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_attribute
}

func (*AttributeContext) IsAttributeContext() {}

func NewAttributeContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *AttributeContext {
	var p = new(AttributeContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MaudeParserRULE_attribute

	return p
}

func (s *AttributeContext) GetParser() antlr.Parser { return s.parser }

func (s *AttributeContext) Identity() IIdentityContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IIdentityContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IIdentityContext)
}

func (s *AttributeContext) NUMBER() antlr.TerminalNode {
	return s.GetToken(MaudeParserNUMBER, 0)
}

func (s *AttributeContext) Numbers() INumbersContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INumbersContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INumbersContext)
}

func (s *AttributeContext) Group() IGroupContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IGroupContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IGroupContext)
}

func (s *AttributeContext) STRING() antlr.TerminalNode {
	return s.GetToken(MaudeParserSTRING, 0)
}

func (s *AttributeContext) AllHook() []IHookContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IHookContext); ok {
			len++
		}
	}

	tst := make([]IHookContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IHookContext); ok {
			tst[i] = t.(IHookContext)
			i++
		}
	}

	return tst
}

func (s *AttributeContext) Hook(i int) IHookContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IHookContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IHookContext)
}

func (s *AttributeContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *AttributeContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MaudeParser) Attribute() (localctx IAttributeContext) {
	localctx = NewAttributeContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 48, MaudeParserRULE_attribute)
	var _la int

	p.SetState(314)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case MaudeParserT__1, MaudeParserT__33, MaudeParserT__57, MaudeParserT__58, MaudeParserT__59, MaudeParserT__60, MaudeParserT__61, MaudeParserT__62, MaudeParserT__63, MaudeParserT__64, MaudeParserT__65, MaudeParserT__66, MaudeParserT__67, MaudeParserT__68, MaudeParserT__69, MaudeParserT__70, MaudeParserT__71, MaudeParserT__72, MaudeParserT__73, MaudeParserT__74:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(287)
			_la = p.GetTokenStream().LA(1)

			if !(((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-288230358971842556) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&4095) != 0)) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	case MaudeParserT__75, MaudeParserT__76, MaudeParserT__77, MaudeParserT__78:
		p.EnterOuterAlt(localctx, 2)
		p.SetState(289)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == MaudeParserT__75 || _la == MaudeParserT__76 {
			{
				p.SetState(288)
				_la = p.GetTokenStream().LA(1)

				if !(_la == MaudeParserT__75 || _la == MaudeParserT__76) {
					p.GetErrorHandler().RecoverInline(p)
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}

		}
		{
			p.SetState(291)
			_la = p.GetTokenStream().LA(1)

			if !(_la == MaudeParserT__77 || _la == MaudeParserT__78) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(292)
			p.Identity()
		}

	case MaudeParserT__79, MaudeParserT__80, MaudeParserT__81:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(293)
			_la = p.GetTokenStream().LA(1)

			if !((int64((_la-80)) & ^0x3f) == 0 && ((int64(1)<<(_la-80))&7) != 0) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(294)
			p.Match(MaudeParserNUMBER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case MaudeParserT__47, MaudeParserT__82, MaudeParserT__83, MaudeParserT__84:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(295)
			_la = p.GetTokenStream().LA(1)

			if !((int64((_la-48)) & ^0x3f) == 0 && ((int64(1)<<(_la-48))&240518168577) != 0) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(296)
			p.Numbers()
		}

	case MaudeParserT__85:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(297)
			p.Match(MaudeParserT__85)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(299)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == MaudeParserT__51 {
			{
				p.SetState(298)
				p.Numbers()
			}

		}

	case MaudeParserT__86, MaudeParserT__87, MaudeParserT__88, MaudeParserT__89:
		p.EnterOuterAlt(localctx, 6)
		{
			p.SetState(301)
			_la = p.GetTokenStream().LA(1)

			if !((int64((_la-87)) & ^0x3f) == 0 && ((int64(1)<<(_la-87))&15) != 0) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(302)
			p.Group()
		}

	case MaudeParserT__90:
		p.EnterOuterAlt(localctx, 7)
		{
			p.SetState(303)
			p.Match(MaudeParserT__90)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(304)
			p.Match(MaudeParserSTRING)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case MaudeParserT__91:
		p.EnterOuterAlt(localctx, 8)
		{
			p.SetState(305)
			p.Match(MaudeParserT__91)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(306)
			p.Match(MaudeParserT__51)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(308)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for ok := true; ok; ok = ((int64((_la-93)) & ^0x3f) == 0 && ((int64(1)<<(_la-93))&7) != 0) {
			{
				p.SetState(307)
				p.Hook()
			}

			p.SetState(310)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(312)
			p.Match(MaudeParserT__52)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// INumbersContext is an interface to support dynamic dispatch.
type INumbersContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllNUMBER() []antlr.TerminalNode
	NUMBER(i int) antlr.TerminalNode

	// IsNumbersContext differentiates from other interfaces.
	IsNumbersContext()
}

type NumbersContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyNumbersContext() *NumbersContext {
	var p = new(NumbersContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_numbers
	return p
}

func InitEmptyNumbersContext(p *NumbersContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_numbers
}

func (*NumbersContext) IsNumbersContext() {}

func NewNumbersContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *NumbersContext {
	var p = new(NumbersContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MaudeParserRULE_numbers

	return p
}

func (s *NumbersContext) GetParser() antlr.Parser { return s.parser }

func (s *NumbersContext) AllNUMBER() []antlr.TerminalNode {
	return s.GetTokens(MaudeParserNUMBER)
}

func (s *NumbersContext) NUMBER(i int) antlr.TerminalNode {
	return s.GetToken(MaudeParserNUMBER, i)
}

func (s *NumbersContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *NumbersContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MaudeParser) Numbers() (localctx INumbersContext) {
	localctx = NewNumbersContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 50, MaudeParserRULE_numbers)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(316)
		p.Match(MaudeParserT__51)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(318)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ok := true; ok; ok = _la == MaudeParserNUMBER {
		{
			p.SetState(317)
			p.Match(MaudeParserNUMBER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

		p.SetState(320)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(322)
		p.Match(MaudeParserT__52)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IIdentityContext is an interface to support dynamic dispatch.
type IIdentityContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Group() IGroupContext
	Brackets() IBracketsContext
	AllIdentityPart() []IIdentityPartContext
	IdentityPart(i int) IIdentityPartContext
	END() antlr.TerminalNode

	// IsIdentityContext differentiates from other interfaces.
	IsIdentityContext()
}

type IdentityContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyIdentityContext() *IdentityContext {
	var p = new(IdentityContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_identity
	return p
}

func InitEmptyIdentityContext(p *IdentityContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_identity
}

func (*IdentityContext) IsIdentityContext() {}

func NewIdentityContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *IdentityContext {
	var p = new(IdentityContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MaudeParserRULE_identity

	return p
}

func (s *IdentityContext) GetParser() antlr.Parser { return s.parser }

func (s *IdentityContext) Group() IGroupContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IGroupContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IGroupContext)
}

func (s *IdentityContext) Brackets() IBracketsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBracketsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBracketsContext)
}

func (s *IdentityContext) AllIdentityPart() []IIdentityPartContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IIdentityPartContext); ok {
			len++
		}
	}

	tst := make([]IIdentityPartContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IIdentityPartContext); ok {
			tst[i] = t.(IIdentityPartContext)
			i++
		}
	}

	return tst
}

func (s *IdentityContext) IdentityPart(i int) IIdentityPartContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IIdentityPartContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IIdentityPartContext)
}

func (s *IdentityContext) END() antlr.TerminalNode {
	return s.GetToken(MaudeParserEND, 0)
}

func (s *IdentityContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *IdentityContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MaudeParser) Identity() (localctx IIdentityContext) {
	localctx = NewIdentityContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 52, MaudeParserRULE_identity)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(327)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case MaudeParserT__0, MaudeParserT__1, MaudeParserT__2, MaudeParserT__3, MaudeParserT__4, MaudeParserT__5, MaudeParserT__6, MaudeParserT__7, MaudeParserT__8, MaudeParserT__9, MaudeParserT__10, MaudeParserT__11, MaudeParserT__12, MaudeParserT__13, MaudeParserT__14, MaudeParserT__15, MaudeParserT__16, MaudeParserT__17, MaudeParserT__18, MaudeParserT__19, MaudeParserT__20, MaudeParserT__21, MaudeParserT__22, MaudeParserT__23, MaudeParserT__24, MaudeParserT__25, MaudeParserT__26, MaudeParserT__27, MaudeParserT__28, MaudeParserT__29, MaudeParserT__30, MaudeParserT__31, MaudeParserT__32, MaudeParserT__33, MaudeParserT__34, MaudeParserT__35, MaudeParserT__36, MaudeParserT__37, MaudeParserT__38, MaudeParserT__39, MaudeParserT__40, MaudeParserT__41, MaudeParserT__42, MaudeParserT__43, MaudeParserT__44, MaudeParserT__45, MaudeParserT__46, MaudeParserT__47, MaudeParserT__48, MaudeParserT__49, MaudeParserT__50, MaudeParserT__55, MaudeParserT__56, MaudeParserT__57, MaudeParserT__58, MaudeParserT__59, MaudeParserT__60, MaudeParserT__61, MaudeParserT__62, MaudeParserT__63, MaudeParserT__64, MaudeParserT__65, MaudeParserT__66, MaudeParserT__67, MaudeParserT__68, MaudeParserT__69, MaudeParserT__70, MaudeParserT__71, MaudeParserT__72, MaudeParserT__73, MaudeParserT__74, MaudeParserT__75, MaudeParserT__76, MaudeParserT__77, MaudeParserT__78, MaudeParserT__79, MaudeParserT__80, MaudeParserT__81, MaudeParserT__82, MaudeParserT__83, MaudeParserT__84, MaudeParserT__85, MaudeParserT__86, MaudeParserT__87, MaudeParserT__88, MaudeParserT__89, MaudeParserT__90, MaudeParserT__91, MaudeParserT__92, MaudeParserT__93, MaudeParserT__94, MaudeParserT__95, MaudeParserT__96, MaudeParserT__97, MaudeParserT__98, MaudeParserT__99, MaudeParserT__100, MaudeParserT__101, MaudeParserT__102, MaudeParserT__103, MaudeParserT__104, MaudeParserT__105, MaudeParserT__106, MaudeParserT__107, MaudeParserT__108, MaudeParserT__109, MaudeParserT__110, MaudeParserT__111, MaudeParserT__112, MaudeParserT__113, MaudeParserT__114, MaudeParserT__115, MaudeParserT__116, MaudeParserT__117, MaudeParserT__118, MaudeParserT__119, MaudeParserT__120, MaudeParserT__121, MaudeParserT__122, MaudeParserT__123, MaudeParserT__124, MaudeParserT__125, MaudeParserT__126, MaudeParserT__127, MaudeParserT__128, MaudeParserT__129, MaudeParserT__130, MaudeParserT__131, MaudeParserT__132, MaudeParserT__133, MaudeParserT__134, MaudeParserT__135, MaudeParserT__136, MaudeParserT__137, MaudeParserT__138, MaudeParserT__139, MaudeParserT__140, MaudeParserT__141, MaudeParserT__142, MaudeParserT__143, MaudeParserT__144, MaudeParserT__145, MaudeParserT__146, MaudeParserT__147, MaudeParserT__148, MaudeParserT__149, MaudeParserT__150, MaudeParserT__151, MaudeParserT__152, MaudeParserWORD, MaudeParserNUMBER, MaudeParserSTRING, MaudeParserTERMS, MaudeParserCLOSE:
		{
			p.SetState(324)
			_la = p.GetTokenStream().LA(1)

			if _la <= 0 || ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&67553994410557440) != 0) || _la == MaudeParserEND {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	case MaudeParserT__51:
		{
			p.SetState(325)
			p.Group()
		}

	case MaudeParserT__53:
		{
			p.SetState(326)
			p.Brackets()
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	p.SetState(332)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&242912887721426938) != 0) || ((int64((_la-93)) & ^0x3f) == 0 && ((int64(1)<<(_la-93))&-1) != 0) || _la == MaudeParserTERMS || _la == MaudeParserCLOSE {
		{
			p.SetState(329)
			p.IdentityPart()
		}

		p.SetState(334)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IBracketsContext is an interface to support dynamic dispatch.
type IBracketsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllBrackets() []IBracketsContext
	Brackets(i int) IBracketsContext
	AllEND() []antlr.TerminalNode
	END(i int) antlr.TerminalNode

	// IsBracketsContext differentiates from other interfaces.
	IsBracketsContext()
}

type BracketsContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyBracketsContext() *BracketsContext {
	var p = new(BracketsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_brackets
	return p
}

func InitEmptyBracketsContext(p *BracketsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_brackets
}

func (*BracketsContext) IsBracketsContext() {}

func NewBracketsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *BracketsContext {
	var p = new(BracketsContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MaudeParserRULE_brackets

	return p
}

func (s *BracketsContext) GetParser() antlr.Parser { return s.parser }

func (s *BracketsContext) AllBrackets() []IBracketsContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IBracketsContext); ok {
			len++
		}
	}

	tst := make([]IBracketsContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IBracketsContext); ok {
			tst[i] = t.(IBracketsContext)
			i++
		}
	}

	return tst
}

func (s *BracketsContext) Brackets(i int) IBracketsContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBracketsContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBracketsContext)
}

func (s *BracketsContext) AllEND() []antlr.TerminalNode {
	return s.GetTokens(MaudeParserEND)
}

func (s *BracketsContext) END(i int) antlr.TerminalNode {
	return s.GetToken(MaudeParserEND, i)
}

func (s *BracketsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BracketsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MaudeParser) Brackets() (localctx IBracketsContext) {
	localctx = NewBracketsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 54, MaudeParserRULE_brackets)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(335)
		p.Match(MaudeParserT__53)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(340)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-36028797018963970) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&-1) != 0) || ((int64((_la-128)) & ^0x3f) == 0 && ((int64(1)<<(_la-128))&3221225471) != 0) {
		p.SetState(338)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case MaudeParserT__0, MaudeParserT__1, MaudeParserT__2, MaudeParserT__3, MaudeParserT__4, MaudeParserT__5, MaudeParserT__6, MaudeParserT__7, MaudeParserT__8, MaudeParserT__9, MaudeParserT__10, MaudeParserT__11, MaudeParserT__12, MaudeParserT__13, MaudeParserT__14, MaudeParserT__15, MaudeParserT__16, MaudeParserT__17, MaudeParserT__18, MaudeParserT__19, MaudeParserT__20, MaudeParserT__21, MaudeParserT__22, MaudeParserT__23, MaudeParserT__24, MaudeParserT__25, MaudeParserT__26, MaudeParserT__27, MaudeParserT__28, MaudeParserT__29, MaudeParserT__30, MaudeParserT__31, MaudeParserT__32, MaudeParserT__33, MaudeParserT__34, MaudeParserT__35, MaudeParserT__36, MaudeParserT__37, MaudeParserT__38, MaudeParserT__39, MaudeParserT__40, MaudeParserT__41, MaudeParserT__42, MaudeParserT__43, MaudeParserT__44, MaudeParserT__45, MaudeParserT__46, MaudeParserT__47, MaudeParserT__48, MaudeParserT__49, MaudeParserT__50, MaudeParserT__51, MaudeParserT__52, MaudeParserT__55, MaudeParserT__56, MaudeParserT__57, MaudeParserT__58, MaudeParserT__59, MaudeParserT__60, MaudeParserT__61, MaudeParserT__62, MaudeParserT__63, MaudeParserT__64, MaudeParserT__65, MaudeParserT__66, MaudeParserT__67, MaudeParserT__68, MaudeParserT__69, MaudeParserT__70, MaudeParserT__71, MaudeParserT__72, MaudeParserT__73, MaudeParserT__74, MaudeParserT__75, MaudeParserT__76, MaudeParserT__77, MaudeParserT__78, MaudeParserT__79, MaudeParserT__80, MaudeParserT__81, MaudeParserT__82, MaudeParserT__83, MaudeParserT__84, MaudeParserT__85, MaudeParserT__86, MaudeParserT__87, MaudeParserT__88, MaudeParserT__89, MaudeParserT__90, MaudeParserT__91, MaudeParserT__92, MaudeParserT__93, MaudeParserT__94, MaudeParserT__95, MaudeParserT__96, MaudeParserT__97, MaudeParserT__98, MaudeParserT__99, MaudeParserT__100, MaudeParserT__101, MaudeParserT__102, MaudeParserT__103, MaudeParserT__104, MaudeParserT__105, MaudeParserT__106, MaudeParserT__107, MaudeParserT__108, MaudeParserT__109, MaudeParserT__110, MaudeParserT__111, MaudeParserT__112, MaudeParserT__113, MaudeParserT__114, MaudeParserT__115, MaudeParserT__116, MaudeParserT__117, MaudeParserT__118, MaudeParserT__119, MaudeParserT__120, MaudeParserT__121, MaudeParserT__122, MaudeParserT__123, MaudeParserT__124, MaudeParserT__125, MaudeParserT__126, MaudeParserT__127, MaudeParserT__128, MaudeParserT__129, MaudeParserT__130, MaudeParserT__131, MaudeParserT__132, MaudeParserT__133, MaudeParserT__134, MaudeParserT__135, MaudeParserT__136, MaudeParserT__137, MaudeParserT__138, MaudeParserT__139, MaudeParserT__140, MaudeParserT__141, MaudeParserT__142, MaudeParserT__143, MaudeParserT__144, MaudeParserT__145, MaudeParserT__146, MaudeParserT__147, MaudeParserT__148, MaudeParserT__149, MaudeParserT__150, MaudeParserT__151, MaudeParserT__152, MaudeParserWORD, MaudeParserNUMBER, MaudeParserSTRING, MaudeParserTERMS, MaudeParserCLOSE:
			{
				p.SetState(336)
				_la = p.GetTokenStream().LA(1)

				if _la <= 0 || _la == MaudeParserT__53 || _la == MaudeParserT__54 || _la == MaudeParserEND {
					p.GetErrorHandler().RecoverInline(p)
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}

		case MaudeParserT__53:
			{
				p.SetState(337)
				p.Brackets()
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

		p.SetState(342)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(343)
		p.Match(MaudeParserT__54)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IIdentityPartContext is an interface to support dynamic dispatch.
type IIdentityPartContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Group() IGroupContext
	Brackets() IBracketsContext
	END() antlr.TerminalNode

	// IsIdentityPartContext differentiates from other interfaces.
	IsIdentityPartContext()
}

type IdentityPartContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyIdentityPartContext() *IdentityPartContext {
	var p = new(IdentityPartContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_identityPart
	return p
}

func InitEmptyIdentityPartContext(p *IdentityPartContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_identityPart
}

func (*IdentityPartContext) IsIdentityPartContext() {}

func NewIdentityPartContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *IdentityPartContext {
	var p = new(IdentityPartContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MaudeParserRULE_identityPart

	return p
}

func (s *IdentityPartContext) GetParser() antlr.Parser { return s.parser }

func (s *IdentityPartContext) Group() IGroupContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IGroupContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IGroupContext)
}

func (s *IdentityPartContext) Brackets() IBracketsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBracketsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBracketsContext)
}

func (s *IdentityPartContext) END() antlr.TerminalNode {
	return s.GetToken(MaudeParserEND, 0)
}

func (s *IdentityPartContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *IdentityPartContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MaudeParser) IdentityPart() (localctx IIdentityPartContext) {
	localctx = NewIdentityPartContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 56, MaudeParserRULE_identityPart)
	var _la int

	p.SetState(348)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case MaudeParserT__51:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(345)
			p.Group()
		}

	case MaudeParserT__53:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(346)
			p.Brackets()
		}

	case MaudeParserT__0, MaudeParserT__2, MaudeParserT__3, MaudeParserT__4, MaudeParserT__5, MaudeParserT__6, MaudeParserT__7, MaudeParserT__8, MaudeParserT__9, MaudeParserT__10, MaudeParserT__11, MaudeParserT__12, MaudeParserT__13, MaudeParserT__14, MaudeParserT__15, MaudeParserT__16, MaudeParserT__17, MaudeParserT__18, MaudeParserT__19, MaudeParserT__20, MaudeParserT__21, MaudeParserT__22, MaudeParserT__23, MaudeParserT__24, MaudeParserT__25, MaudeParserT__26, MaudeParserT__27, MaudeParserT__28, MaudeParserT__29, MaudeParserT__30, MaudeParserT__31, MaudeParserT__32, MaudeParserT__34, MaudeParserT__35, MaudeParserT__36, MaudeParserT__37, MaudeParserT__38, MaudeParserT__39, MaudeParserT__40, MaudeParserT__41, MaudeParserT__42, MaudeParserT__43, MaudeParserT__44, MaudeParserT__45, MaudeParserT__46, MaudeParserT__48, MaudeParserT__49, MaudeParserT__50, MaudeParserT__55, MaudeParserT__56, MaudeParserT__92, MaudeParserT__93, MaudeParserT__94, MaudeParserT__95, MaudeParserT__96, MaudeParserT__97, MaudeParserT__98, MaudeParserT__99, MaudeParserT__100, MaudeParserT__101, MaudeParserT__102, MaudeParserT__103, MaudeParserT__104, MaudeParserT__105, MaudeParserT__106, MaudeParserT__107, MaudeParserT__108, MaudeParserT__109, MaudeParserT__110, MaudeParserT__111, MaudeParserT__112, MaudeParserT__113, MaudeParserT__114, MaudeParserT__115, MaudeParserT__116, MaudeParserT__117, MaudeParserT__118, MaudeParserT__119, MaudeParserT__120, MaudeParserT__121, MaudeParserT__122, MaudeParserT__123, MaudeParserT__124, MaudeParserT__125, MaudeParserT__126, MaudeParserT__127, MaudeParserT__128, MaudeParserT__129, MaudeParserT__130, MaudeParserT__131, MaudeParserT__132, MaudeParserT__133, MaudeParserT__134, MaudeParserT__135, MaudeParserT__136, MaudeParserT__137, MaudeParserT__138, MaudeParserT__139, MaudeParserT__140, MaudeParserT__141, MaudeParserT__142, MaudeParserT__143, MaudeParserT__144, MaudeParserT__145, MaudeParserT__146, MaudeParserT__147, MaudeParserT__148, MaudeParserT__149, MaudeParserT__150, MaudeParserT__151, MaudeParserT__152, MaudeParserWORD, MaudeParserNUMBER, MaudeParserSTRING, MaudeParserTERMS, MaudeParserCLOSE:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(347)
			_la = p.GetTokenStream().LA(1)

			if _la <= 0 || ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-220394889584574460) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&536870911) != 0) || _la == MaudeParserEND {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IHookContext is an interface to support dynamic dispatch.
type IHookContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Name() INameContext
	Group() IGroupContext
	OpName() IOpNameContext
	Rank() IRankContext
	HookTail() IHookTailContext

	// IsHookContext differentiates from other interfaces.
	IsHookContext()
}

type HookContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyHookContext() *HookContext {
	var p = new(HookContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_hook
	return p
}

func InitEmptyHookContext(p *HookContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_hook
}

func (*HookContext) IsHookContext() {}

func NewHookContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *HookContext {
	var p = new(HookContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MaudeParserRULE_hook

	return p
}

func (s *HookContext) GetParser() antlr.Parser { return s.parser }

func (s *HookContext) Name() INameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *HookContext) Group() IGroupContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IGroupContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IGroupContext)
}

func (s *HookContext) OpName() IOpNameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOpNameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOpNameContext)
}

func (s *HookContext) Rank() IRankContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IRankContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IRankContext)
}

func (s *HookContext) HookTail() IHookTailContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IHookTailContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IHookTailContext)
}

func (s *HookContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *HookContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MaudeParser) Hook() (localctx IHookContext) {
	localctx = NewHookContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 58, MaudeParserRULE_hook)
	var _la int

	p.SetState(368)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case MaudeParserT__92:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(350)
			p.Match(MaudeParserT__92)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(351)
			p.Name()
		}
		p.SetState(353)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == MaudeParserT__51 {
			{
				p.SetState(352)
				p.Group()
			}

		}

	case MaudeParserT__93:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(355)
			p.Match(MaudeParserT__93)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(356)
			p.Name()
		}
		{
			p.SetState(357)
			p.Group()
		}

	case MaudeParserT__94:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(359)
			p.Match(MaudeParserT__94)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(360)
			p.Name()
		}
		{
			p.SetState(361)
			p.Match(MaudeParserT__51)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(362)
			p.OpName()
		}
		{
			p.SetState(363)
			p.Match(MaudeParserT__35)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(364)
			p.Rank()
		}
		{
			p.SetState(365)
			p.HookTail()
		}
		{
			p.SetState(366)
			p.Match(MaudeParserT__52)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IHookTailContext is an interface to support dynamic dispatch.
type IHookTailContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllGroup() []IGroupContext
	Group(i int) IGroupContext
	AllEND() []antlr.TerminalNode
	END(i int) antlr.TerminalNode

	// IsHookTailContext differentiates from other interfaces.
	IsHookTailContext()
}

type HookTailContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyHookTailContext() *HookTailContext {
	var p = new(HookTailContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_hookTail
	return p
}

func InitEmptyHookTailContext(p *HookTailContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_hookTail
}

func (*HookTailContext) IsHookTailContext() {}

func NewHookTailContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *HookTailContext {
	var p = new(HookTailContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MaudeParserRULE_hookTail

	return p
}

func (s *HookTailContext) GetParser() antlr.Parser { return s.parser }

func (s *HookTailContext) AllGroup() []IGroupContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IGroupContext); ok {
			len++
		}
	}

	tst := make([]IGroupContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IGroupContext); ok {
			tst[i] = t.(IGroupContext)
			i++
		}
	}

	return tst
}

func (s *HookTailContext) Group(i int) IGroupContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IGroupContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IGroupContext)
}

func (s *HookTailContext) AllEND() []antlr.TerminalNode {
	return s.GetTokens(MaudeParserEND)
}

func (s *HookTailContext) END(i int) antlr.TerminalNode {
	return s.GetToken(MaudeParserEND, i)
}

func (s *HookTailContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *HookTailContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MaudeParser) HookTail() (localctx IHookTailContext) {
	localctx = NewHookTailContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 60, MaudeParserRULE_hookTail)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(381)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-9007199254743042) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&-1) != 0) || ((int64((_la-128)) & ^0x3f) == 0 && ((int64(1)<<(_la-128))&3221225471) != 0) {
		p.SetState(372)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case MaudeParserT__0, MaudeParserT__1, MaudeParserT__2, MaudeParserT__3, MaudeParserT__4, MaudeParserT__5, MaudeParserT__6, MaudeParserT__7, MaudeParserT__8, MaudeParserT__9, MaudeParserT__11, MaudeParserT__12, MaudeParserT__13, MaudeParserT__14, MaudeParserT__15, MaudeParserT__16, MaudeParserT__17, MaudeParserT__18, MaudeParserT__19, MaudeParserT__20, MaudeParserT__21, MaudeParserT__22, MaudeParserT__23, MaudeParserT__24, MaudeParserT__25, MaudeParserT__26, MaudeParserT__27, MaudeParserT__28, MaudeParserT__29, MaudeParserT__30, MaudeParserT__31, MaudeParserT__32, MaudeParserT__33, MaudeParserT__34, MaudeParserT__35, MaudeParserT__36, MaudeParserT__37, MaudeParserT__38, MaudeParserT__39, MaudeParserT__40, MaudeParserT__41, MaudeParserT__42, MaudeParserT__43, MaudeParserT__44, MaudeParserT__45, MaudeParserT__46, MaudeParserT__47, MaudeParserT__48, MaudeParserT__49, MaudeParserT__50, MaudeParserT__53, MaudeParserT__54, MaudeParserT__55, MaudeParserT__56, MaudeParserT__57, MaudeParserT__58, MaudeParserT__59, MaudeParserT__60, MaudeParserT__61, MaudeParserT__62, MaudeParserT__63, MaudeParserT__64, MaudeParserT__65, MaudeParserT__66, MaudeParserT__67, MaudeParserT__68, MaudeParserT__69, MaudeParserT__70, MaudeParserT__71, MaudeParserT__72, MaudeParserT__73, MaudeParserT__74, MaudeParserT__75, MaudeParserT__76, MaudeParserT__77, MaudeParserT__78, MaudeParserT__79, MaudeParserT__80, MaudeParserT__81, MaudeParserT__82, MaudeParserT__83, MaudeParserT__84, MaudeParserT__85, MaudeParserT__86, MaudeParserT__87, MaudeParserT__88, MaudeParserT__89, MaudeParserT__90, MaudeParserT__91, MaudeParserT__92, MaudeParserT__93, MaudeParserT__94, MaudeParserT__95, MaudeParserT__96, MaudeParserT__97, MaudeParserT__98, MaudeParserT__99, MaudeParserT__100, MaudeParserT__101, MaudeParserT__102, MaudeParserT__103, MaudeParserT__104, MaudeParserT__105, MaudeParserT__106, MaudeParserT__107, MaudeParserT__108, MaudeParserT__109, MaudeParserT__110, MaudeParserT__111, MaudeParserT__112, MaudeParserT__113, MaudeParserT__114, MaudeParserT__115, MaudeParserT__116, MaudeParserT__117, MaudeParserT__118, MaudeParserT__119, MaudeParserT__120, MaudeParserT__121, MaudeParserT__122, MaudeParserT__123, MaudeParserT__124, MaudeParserT__125, MaudeParserT__126, MaudeParserT__127, MaudeParserT__128, MaudeParserT__129, MaudeParserT__130, MaudeParserT__131, MaudeParserT__132, MaudeParserT__133, MaudeParserT__134, MaudeParserT__135, MaudeParserT__136, MaudeParserT__137, MaudeParserT__138, MaudeParserT__139, MaudeParserT__140, MaudeParserT__141, MaudeParserT__142, MaudeParserT__143, MaudeParserT__144, MaudeParserT__145, MaudeParserT__146, MaudeParserT__147, MaudeParserT__148, MaudeParserT__149, MaudeParserT__150, MaudeParserT__151, MaudeParserT__152, MaudeParserWORD, MaudeParserNUMBER, MaudeParserSTRING, MaudeParserTERMS, MaudeParserCLOSE:
			{
				p.SetState(370)
				_la = p.GetTokenStream().LA(1)

				if _la <= 0 || ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&13510798882113536) != 0) || _la == MaudeParserEND {
					p.GetErrorHandler().RecoverInline(p)
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}

		case MaudeParserT__51:
			{
				p.SetState(371)
				p.Group()
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}
		p.SetState(378)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-9007199254740994) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&-1) != 0) || ((int64((_la-128)) & ^0x3f) == 0 && ((int64(1)<<(_la-128))&3221225471) != 0) {
			p.SetState(376)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}

			switch p.GetTokenStream().LA(1) {
			case MaudeParserT__0, MaudeParserT__1, MaudeParserT__2, MaudeParserT__3, MaudeParserT__4, MaudeParserT__5, MaudeParserT__6, MaudeParserT__7, MaudeParserT__8, MaudeParserT__9, MaudeParserT__10, MaudeParserT__11, MaudeParserT__12, MaudeParserT__13, MaudeParserT__14, MaudeParserT__15, MaudeParserT__16, MaudeParserT__17, MaudeParserT__18, MaudeParserT__19, MaudeParserT__20, MaudeParserT__21, MaudeParserT__22, MaudeParserT__23, MaudeParserT__24, MaudeParserT__25, MaudeParserT__26, MaudeParserT__27, MaudeParserT__28, MaudeParserT__29, MaudeParserT__30, MaudeParserT__31, MaudeParserT__32, MaudeParserT__33, MaudeParserT__34, MaudeParserT__35, MaudeParserT__36, MaudeParserT__37, MaudeParserT__38, MaudeParserT__39, MaudeParserT__40, MaudeParserT__41, MaudeParserT__42, MaudeParserT__43, MaudeParserT__44, MaudeParserT__45, MaudeParserT__46, MaudeParserT__47, MaudeParserT__48, MaudeParserT__49, MaudeParserT__50, MaudeParserT__53, MaudeParserT__54, MaudeParserT__55, MaudeParserT__56, MaudeParserT__57, MaudeParserT__58, MaudeParserT__59, MaudeParserT__60, MaudeParserT__61, MaudeParserT__62, MaudeParserT__63, MaudeParserT__64, MaudeParserT__65, MaudeParserT__66, MaudeParserT__67, MaudeParserT__68, MaudeParserT__69, MaudeParserT__70, MaudeParserT__71, MaudeParserT__72, MaudeParserT__73, MaudeParserT__74, MaudeParserT__75, MaudeParserT__76, MaudeParserT__77, MaudeParserT__78, MaudeParserT__79, MaudeParserT__80, MaudeParserT__81, MaudeParserT__82, MaudeParserT__83, MaudeParserT__84, MaudeParserT__85, MaudeParserT__86, MaudeParserT__87, MaudeParserT__88, MaudeParserT__89, MaudeParserT__90, MaudeParserT__91, MaudeParserT__92, MaudeParserT__93, MaudeParserT__94, MaudeParserT__95, MaudeParserT__96, MaudeParserT__97, MaudeParserT__98, MaudeParserT__99, MaudeParserT__100, MaudeParserT__101, MaudeParserT__102, MaudeParserT__103, MaudeParserT__104, MaudeParserT__105, MaudeParserT__106, MaudeParserT__107, MaudeParserT__108, MaudeParserT__109, MaudeParserT__110, MaudeParserT__111, MaudeParserT__112, MaudeParserT__113, MaudeParserT__114, MaudeParserT__115, MaudeParserT__116, MaudeParserT__117, MaudeParserT__118, MaudeParserT__119, MaudeParserT__120, MaudeParserT__121, MaudeParserT__122, MaudeParserT__123, MaudeParserT__124, MaudeParserT__125, MaudeParserT__126, MaudeParserT__127, MaudeParserT__128, MaudeParserT__129, MaudeParserT__130, MaudeParserT__131, MaudeParserT__132, MaudeParserT__133, MaudeParserT__134, MaudeParserT__135, MaudeParserT__136, MaudeParserT__137, MaudeParserT__138, MaudeParserT__139, MaudeParserT__140, MaudeParserT__141, MaudeParserT__142, MaudeParserT__143, MaudeParserT__144, MaudeParserT__145, MaudeParserT__146, MaudeParserT__147, MaudeParserT__148, MaudeParserT__149, MaudeParserT__150, MaudeParserT__151, MaudeParserT__152, MaudeParserWORD, MaudeParserNUMBER, MaudeParserSTRING, MaudeParserTERMS, MaudeParserCLOSE:
				{
					p.SetState(374)
					_la = p.GetTokenStream().LA(1)

					if _la <= 0 || _la == MaudeParserT__51 || _la == MaudeParserT__52 || _la == MaudeParserEND {
						p.GetErrorHandler().RecoverInline(p)
					} else {
						p.GetErrorHandler().ReportMatch(p)
						p.Consume()
					}
				}

			case MaudeParserT__51:
				{
					p.SetState(375)
					p.Group()
				}

			default:
				p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
				goto errorExit
			}

			p.SetState(380)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IExpressionContext is an interface to support dynamic dispatch.
type IExpressionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllSummand() []ISummandContext
	Summand(i int) ISummandContext

	// IsExpressionContext differentiates from other interfaces.
	IsExpressionContext()
}

type ExpressionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyExpressionContext() *ExpressionContext {
	var p = new(ExpressionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_expression
	return p
}

func InitEmptyExpressionContext(p *ExpressionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_expression
}

func (*ExpressionContext) IsExpressionContext() {}

func NewExpressionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ExpressionContext {
	var p = new(ExpressionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MaudeParserRULE_expression

	return p
}

func (s *ExpressionContext) GetParser() antlr.Parser { return s.parser }

func (s *ExpressionContext) AllSummand() []ISummandContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ISummandContext); ok {
			len++
		}
	}

	tst := make([]ISummandContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ISummandContext); ok {
			tst[i] = t.(ISummandContext)
			i++
		}
	}

	return tst
}

func (s *ExpressionContext) Summand(i int) ISummandContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISummandContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISummandContext)
}

func (s *ExpressionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ExpressionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MaudeParser) Expression() (localctx IExpressionContext) {
	localctx = NewExpressionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 62, MaudeParserRULE_expression)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(383)
		p.Summand()
	}
	p.SetState(388)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == MaudeParserT__95 {
		{
			p.SetState(384)
			p.Match(MaudeParserT__95)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(385)
			p.Summand()
		}

		p.SetState(390)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ISummandContext is an interface to support dynamic dispatch.
type ISummandContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetOperand returns the operand rule contexts.
	GetOperand() IExpressionContext

	// GetInner returns the inner rule contexts.
	GetInner() IExpressionContext

	// SetOperand sets the operand rule contexts.
	SetOperand(IExpressionContext)

	// SetInner sets the inner rule contexts.
	SetInner(IExpressionContext)

	// Getter signatures
	Name() INameContext
	Expression() IExpressionContext
	AllSuffix() []ISuffixContext
	Suffix(i int) ISuffixContext
	AllSort() []ISortContext
	Sort(i int) ISortContext

	// IsSummandContext differentiates from other interfaces.
	IsSummandContext()
}

type SummandContext struct {
	antlr.BaseParserRuleContext
	parser  antlr.Parser
	operand IExpressionContext
	inner   IExpressionContext
}

func NewEmptySummandContext() *SummandContext {
	var p = new(SummandContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_summand
	return p
}

func InitEmptySummandContext(p *SummandContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_summand
}

func (*SummandContext) IsSummandContext() {}

func NewSummandContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SummandContext {
	var p = new(SummandContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MaudeParserRULE_summand

	return p
}

func (s *SummandContext) GetParser() antlr.Parser { return s.parser }

func (s *SummandContext) GetOperand() IExpressionContext { return s.operand }

func (s *SummandContext) GetInner() IExpressionContext { return s.inner }

func (s *SummandContext) SetOperand(v IExpressionContext) { s.operand = v }

func (s *SummandContext) SetInner(v IExpressionContext) { s.inner = v }

func (s *SummandContext) Name() INameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *SummandContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *SummandContext) AllSuffix() []ISuffixContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ISuffixContext); ok {
			len++
		}
	}

	tst := make([]ISuffixContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ISuffixContext); ok {
			tst[i] = t.(ISuffixContext)
			i++
		}
	}

	return tst
}

func (s *SummandContext) Suffix(i int) ISuffixContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISuffixContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISuffixContext)
}

func (s *SummandContext) AllSort() []ISortContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ISortContext); ok {
			len++
		}
	}

	tst := make([]ISortContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ISortContext); ok {
			tst[i] = t.(ISortContext)
			i++
		}
	}

	return tst
}

func (s *SummandContext) Sort(i int) ISortContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISortContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISortContext)
}

func (s *SummandContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SummandContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MaudeParser) Summand() (localctx ISummandContext) {
	localctx = NewSummandContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 64, MaudeParserRULE_summand)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(409)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case MaudeParserT__0, MaudeParserT__1, MaudeParserT__2, MaudeParserT__3, MaudeParserT__4, MaudeParserT__5, MaudeParserT__6, MaudeParserT__7, MaudeParserT__8, MaudeParserT__9, MaudeParserT__13, MaudeParserT__14, MaudeParserT__15, MaudeParserT__16, MaudeParserT__17, MaudeParserT__18, MaudeParserT__19, MaudeParserT__20, MaudeParserT__21, MaudeParserT__22, MaudeParserT__23, MaudeParserT__24, MaudeParserT__25, MaudeParserT__26, MaudeParserT__27, MaudeParserT__28, MaudeParserT__29, MaudeParserT__31, MaudeParserT__32, MaudeParserT__33, MaudeParserT__34, MaudeParserT__36, MaudeParserT__37, MaudeParserT__38, MaudeParserT__39, MaudeParserT__40, MaudeParserT__41, MaudeParserT__42, MaudeParserT__43, MaudeParserT__44, MaudeParserT__45, MaudeParserT__46, MaudeParserT__47, MaudeParserT__48, MaudeParserT__49, MaudeParserT__50, MaudeParserT__57, MaudeParserT__58, MaudeParserT__59, MaudeParserT__60, MaudeParserT__61, MaudeParserT__62, MaudeParserT__63, MaudeParserT__64, MaudeParserT__65, MaudeParserT__66, MaudeParserT__67, MaudeParserT__68, MaudeParserT__69, MaudeParserT__70, MaudeParserT__71, MaudeParserT__72, MaudeParserT__73, MaudeParserT__74, MaudeParserT__75, MaudeParserT__76, MaudeParserT__77, MaudeParserT__78, MaudeParserT__79, MaudeParserT__80, MaudeParserT__81, MaudeParserT__82, MaudeParserT__83, MaudeParserT__84, MaudeParserT__85, MaudeParserT__86, MaudeParserT__87, MaudeParserT__88, MaudeParserT__89, MaudeParserT__90, MaudeParserT__91, MaudeParserT__92, MaudeParserT__93, MaudeParserT__94, MaudeParserT__95, MaudeParserT__96, MaudeParserT__97, MaudeParserT__98, MaudeParserT__99, MaudeParserT__100, MaudeParserT__101, MaudeParserT__102, MaudeParserT__103, MaudeParserT__104, MaudeParserT__105, MaudeParserT__106, MaudeParserT__107, MaudeParserT__108, MaudeParserT__109, MaudeParserT__110, MaudeParserT__111, MaudeParserT__112, MaudeParserT__113, MaudeParserT__114, MaudeParserT__115, MaudeParserT__116, MaudeParserT__117, MaudeParserT__118, MaudeParserT__119, MaudeParserT__120, MaudeParserT__121, MaudeParserT__122, MaudeParserT__123, MaudeParserT__124, MaudeParserT__125, MaudeParserT__126, MaudeParserT__127, MaudeParserT__128, MaudeParserT__129, MaudeParserT__130, MaudeParserT__131, MaudeParserT__132, MaudeParserT__133, MaudeParserT__134, MaudeParserT__135, MaudeParserT__136, MaudeParserT__137, MaudeParserT__138, MaudeParserT__139, MaudeParserT__140, MaudeParserT__141, MaudeParserT__142, MaudeParserT__143, MaudeParserT__144, MaudeParserT__145, MaudeParserT__146, MaudeParserT__147, MaudeParserT__148, MaudeParserT__149, MaudeParserT__150, MaudeParserT__151, MaudeParserT__152, MaudeParserWORD, MaudeParserNUMBER, MaudeParserSTRING:
		{
			p.SetState(391)
			p.Name()
		}
		p.SetState(403)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == MaudeParserT__53 {
			{
				p.SetState(392)
				p.Match(MaudeParserT__53)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(393)

				var _x = p.Expression()

				localctx.(*SummandContext).operand = _x
			}
			p.SetState(398)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == MaudeParserT__11 {
				{
					p.SetState(394)
					p.Match(MaudeParserT__11)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(395)
					p.Sort()
				}

				p.SetState(400)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}
			{
				p.SetState(401)
				p.Match(MaudeParserT__54)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}

	case MaudeParserT__51:
		{
			p.SetState(405)
			p.Match(MaudeParserT__51)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(406)

			var _x = p.Expression()

			localctx.(*SummandContext).inner = _x
		}
		{
			p.SetState(407)
			p.Match(MaudeParserT__52)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	p.SetState(414)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == MaudeParserT__10 || _la == MaudeParserT__96 {
		{
			p.SetState(411)
			p.Suffix()
		}

		p.SetState(416)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ISuffixContext is an interface to support dynamic dispatch.
type ISuffixContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Arguments() IArgumentsContext
	AllRenaming() []IRenamingContext
	Renaming(i int) IRenamingContext

	// IsSuffixContext differentiates from other interfaces.
	IsSuffixContext()
}

type SuffixContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptySuffixContext() *SuffixContext {
	var p = new(SuffixContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_suffix
	return p
}

func InitEmptySuffixContext(p *SuffixContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_suffix
}

func (*SuffixContext) IsSuffixContext() {}

func NewSuffixContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SuffixContext {
	var p = new(SuffixContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MaudeParserRULE_suffix

	return p
}

func (s *SuffixContext) GetParser() antlr.Parser { return s.parser }

func (s *SuffixContext) Arguments() IArgumentsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IArgumentsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IArgumentsContext)
}

func (s *SuffixContext) AllRenaming() []IRenamingContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IRenamingContext); ok {
			len++
		}
	}

	tst := make([]IRenamingContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IRenamingContext); ok {
			tst[i] = t.(IRenamingContext)
			i++
		}
	}

	return tst
}

func (s *SuffixContext) Renaming(i int) IRenamingContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IRenamingContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IRenamingContext)
}

func (s *SuffixContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SuffixContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MaudeParser) Suffix() (localctx ISuffixContext) {
	localctx = NewSuffixContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 66, MaudeParserRULE_suffix)
	var _la int

	p.SetState(430)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case MaudeParserT__10:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(417)
			p.Arguments()
		}

	case MaudeParserT__96:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(418)
			p.Match(MaudeParserT__96)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(419)
			p.Match(MaudeParserT__51)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(420)
			p.Renaming()
		}
		p.SetState(425)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == MaudeParserT__11 {
			{
				p.SetState(421)
				p.Match(MaudeParserT__11)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(422)
				p.Renaming()
			}

			p.SetState(427)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(428)
			p.Match(MaudeParserT__52)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IRenamingContext is an interface to support dynamic dispatch.
type IRenamingContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	SortMapping() ISortMappingContext
	FieldMapping() IFieldMappingContext
	LabelMapping() ILabelMappingContext
	OpSource() IOpSourceContext
	OpTarget() IOpTargetContext
	Attributes() IAttributesContext
	AllEND() []antlr.TerminalNode
	END(i int) antlr.TerminalNode

	// IsRenamingContext differentiates from other interfaces.
	IsRenamingContext()
}

type RenamingContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyRenamingContext() *RenamingContext {
	var p = new(RenamingContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_renaming
	return p
}

func InitEmptyRenamingContext(p *RenamingContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_renaming
}

func (*RenamingContext) IsRenamingContext() {}

func NewRenamingContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *RenamingContext {
	var p = new(RenamingContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MaudeParserRULE_renaming

	return p
}

func (s *RenamingContext) GetParser() antlr.Parser { return s.parser }

func (s *RenamingContext) SortMapping() ISortMappingContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISortMappingContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISortMappingContext)
}

func (s *RenamingContext) FieldMapping() IFieldMappingContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IFieldMappingContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IFieldMappingContext)
}

func (s *RenamingContext) LabelMapping() ILabelMappingContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILabelMappingContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ILabelMappingContext)
}

func (s *RenamingContext) OpSource() IOpSourceContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOpSourceContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOpSourceContext)
}

func (s *RenamingContext) OpTarget() IOpTargetContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOpTargetContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOpTargetContext)
}

func (s *RenamingContext) Attributes() IAttributesContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IAttributesContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IAttributesContext)
}

func (s *RenamingContext) AllEND() []antlr.TerminalNode {
	return s.GetTokens(MaudeParserEND)
}

func (s *RenamingContext) END(i int) antlr.TerminalNode {
	return s.GetToken(MaudeParserEND, i)
}

func (s *RenamingContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *RenamingContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MaudeParser) Renaming() (localctx IRenamingContext) {
	localctx = NewRenamingContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 68, MaudeParserRULE_renaming)
	var _la int

	p.SetState(448)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case MaudeParserT__24, MaudeParserT__38:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(432)
			p.SortMapping()
		}

	case MaudeParserT__99:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(433)
			p.FieldMapping()
		}

	case MaudeParserT__98:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(434)
			p.LabelMapping()
		}

	case MaudeParserT__31, MaudeParserT__33:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(435)
			_la = p.GetTokenStream().LA(1)

			if !(_la == MaudeParserT__31 || _la == MaudeParserT__33) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(436)
			p.OpSource()
		}
		{
			p.SetState(437)
			p.Match(MaudeParserT__97)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(438)
			p.OpTarget()
		}
		p.SetState(440)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == MaudeParserT__53 {
			{
				p.SetState(439)
				p.Attributes()
			}

		}

	case MaudeParserT__47:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(442)
			p.Match(MaudeParserT__47)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(444)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for ok := true; ok; ok = ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-9007199254745090) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&-1) != 0) || ((int64((_la-128)) & ^0x3f) == 0 && ((int64(1)<<(_la-128))&3221225471) != 0) {
			{
				p.SetState(443)
				_la = p.GetTokenStream().LA(1)

				if _la <= 0 || _la == MaudeParserT__11 || _la == MaudeParserT__52 || _la == MaudeParserEND {
					p.GetErrorHandler().RecoverInline(p)
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}

			p.SetState(446)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ISortMappingContext is an interface to support dynamic dispatch.
type ISortMappingContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllSort() []ISortContext
	Sort(i int) ISortContext

	// IsSortMappingContext differentiates from other interfaces.
	IsSortMappingContext()
}

type SortMappingContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptySortMappingContext() *SortMappingContext {
	var p = new(SortMappingContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_sortMapping
	return p
}

func InitEmptySortMappingContext(p *SortMappingContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_sortMapping
}

func (*SortMappingContext) IsSortMappingContext() {}

func NewSortMappingContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SortMappingContext {
	var p = new(SortMappingContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MaudeParserRULE_sortMapping

	return p
}

func (s *SortMappingContext) GetParser() antlr.Parser { return s.parser }

func (s *SortMappingContext) AllSort() []ISortContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ISortContext); ok {
			len++
		}
	}

	tst := make([]ISortContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ISortContext); ok {
			tst[i] = t.(ISortContext)
			i++
		}
	}

	return tst
}

func (s *SortMappingContext) Sort(i int) ISortContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISortContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISortContext)
}

func (s *SortMappingContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SortMappingContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MaudeParser) SortMapping() (localctx ISortMappingContext) {
	localctx = NewSortMappingContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 70, MaudeParserRULE_sortMapping)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(450)
		_la = p.GetTokenStream().LA(1)

		if !(_la == MaudeParserT__24 || _la == MaudeParserT__38) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	{
		p.SetState(451)
		p.Sort()
	}
	{
		p.SetState(452)
		p.Match(MaudeParserT__97)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(453)
		p.Sort()
	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ILabelMappingContext is an interface to support dynamic dispatch.
type ILabelMappingContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllName() []INameContext
	Name(i int) INameContext

	// IsLabelMappingContext differentiates from other interfaces.
	IsLabelMappingContext()
}

type LabelMappingContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyLabelMappingContext() *LabelMappingContext {
	var p = new(LabelMappingContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_labelMapping
	return p
}

func InitEmptyLabelMappingContext(p *LabelMappingContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_labelMapping
}

func (*LabelMappingContext) IsLabelMappingContext() {}

func NewLabelMappingContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *LabelMappingContext {
	var p = new(LabelMappingContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MaudeParserRULE_labelMapping

	return p
}

func (s *LabelMappingContext) GetParser() antlr.Parser { return s.parser }

func (s *LabelMappingContext) AllName() []INameContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(INameContext); ok {
			len++
		}
	}

	tst := make([]INameContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(INameContext); ok {
			tst[i] = t.(INameContext)
			i++
		}
	}

	return tst
}

func (s *LabelMappingContext) Name(i int) INameContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *LabelMappingContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LabelMappingContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MaudeParser) LabelMapping() (localctx ILabelMappingContext) {
	localctx = NewLabelMappingContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 72, MaudeParserRULE_labelMapping)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(455)
		p.Match(MaudeParserT__98)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(456)
		p.Name()
	}
	{
		p.SetState(457)
		p.Match(MaudeParserT__97)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(458)
		p.Name()
	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IFieldMappingContext is an interface to support dynamic dispatch.
type IFieldMappingContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllSort() []ISortContext
	Sort(i int) ISortContext
	Name() INameContext
	SortOrKind() ISortOrKindContext

	// IsFieldMappingContext differentiates from other interfaces.
	IsFieldMappingContext()
}

type FieldMappingContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyFieldMappingContext() *FieldMappingContext {
	var p = new(FieldMappingContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_fieldMapping
	return p
}

func InitEmptyFieldMappingContext(p *FieldMappingContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_fieldMapping
}

func (*FieldMappingContext) IsFieldMappingContext() {}

func NewFieldMappingContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *FieldMappingContext {
	var p = new(FieldMappingContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MaudeParserRULE_fieldMapping

	return p
}

func (s *FieldMappingContext) GetParser() antlr.Parser { return s.parser }

func (s *FieldMappingContext) AllSort() []ISortContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ISortContext); ok {
			len++
		}
	}

	tst := make([]ISortContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ISortContext); ok {
			tst[i] = t.(ISortContext)
			i++
		}
	}

	return tst
}

func (s *FieldMappingContext) Sort(i int) ISortContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISortContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISortContext)
}

func (s *FieldMappingContext) Name() INameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *FieldMappingContext) SortOrKind() ISortOrKindContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISortOrKindContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISortOrKindContext)
}

func (s *FieldMappingContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *FieldMappingContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MaudeParser) FieldMapping() (localctx IFieldMappingContext) {
	localctx = NewFieldMappingContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 74, MaudeParserRULE_fieldMapping)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(460)
		p.Match(MaudeParserT__99)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(461)
		p.Sort()
	}
	p.SetState(466)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	switch p.GetTokenStream().LA(1) {
	case MaudeParserT__35:
		{
			p.SetState(462)
			p.Match(MaudeParserT__35)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(463)
			p.SortOrKind()
		}

	case MaudeParserT__100:
		{
			p.SetState(464)
			p.Match(MaudeParserT__100)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(465)
			p.Sort()
		}

	case MaudeParserT__97:

	default:
	}
	{
		p.SetState(468)
		p.Match(MaudeParserT__97)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(469)
		p.Name()
	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IOpSourceContext is an interface to support dynamic dispatch.
type IOpSourceContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	OpPattern() IOpPatternContext
	Rank() IRankContext

	// IsOpSourceContext differentiates from other interfaces.
	IsOpSourceContext()
}

type OpSourceContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyOpSourceContext() *OpSourceContext {
	var p = new(OpSourceContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_opSource
	return p
}

func InitEmptyOpSourceContext(p *OpSourceContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_opSource
}

func (*OpSourceContext) IsOpSourceContext() {}

func NewOpSourceContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *OpSourceContext {
	var p = new(OpSourceContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MaudeParserRULE_opSource

	return p
}

func (s *OpSourceContext) GetParser() antlr.Parser { return s.parser }

func (s *OpSourceContext) OpPattern() IOpPatternContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOpPatternContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOpPatternContext)
}

func (s *OpSourceContext) Rank() IRankContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IRankContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IRankContext)
}

func (s *OpSourceContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *OpSourceContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MaudeParser) OpSource() (localctx IOpSourceContext) {
	localctx = NewOpSourceContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 76, MaudeParserRULE_opSource)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(471)
		p.OpPattern()
	}
	p.SetState(474)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == MaudeParserT__35 {
		{
			p.SetState(472)
			p.Match(MaudeParserT__35)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(473)
			p.Rank()
		}

	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IOpPatternContext is an interface to support dynamic dispatch.
type IOpPatternContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllGroup() []IGroupContext
	Group(i int) IGroupContext
	AllEND() []antlr.TerminalNode
	END(i int) antlr.TerminalNode

	// IsOpPatternContext differentiates from other interfaces.
	IsOpPatternContext()
}

type OpPatternContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyOpPatternContext() *OpPatternContext {
	var p = new(OpPatternContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_opPattern
	return p
}

func InitEmptyOpPatternContext(p *OpPatternContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_opPattern
}

func (*OpPatternContext) IsOpPatternContext() {}

func NewOpPatternContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *OpPatternContext {
	var p = new(OpPatternContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MaudeParserRULE_opPattern

	return p
}

func (s *OpPatternContext) GetParser() antlr.Parser { return s.parser }

func (s *OpPatternContext) AllGroup() []IGroupContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IGroupContext); ok {
			len++
		}
	}

	tst := make([]IGroupContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IGroupContext); ok {
			tst[i] = t.(IGroupContext)
			i++
		}
	}

	return tst
}

func (s *OpPatternContext) Group(i int) IGroupContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IGroupContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IGroupContext)
}

func (s *OpPatternContext) AllEND() []antlr.TerminalNode {
	return s.GetTokens(MaudeParserEND)
}

func (s *OpPatternContext) END(i int) antlr.TerminalNode {
	return s.GetToken(MaudeParserEND, i)
}

func (s *OpPatternContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *OpPatternContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MaudeParser) OpPattern() (localctx IOpPatternContext) {
	localctx = NewOpPatternContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 78, MaudeParserRULE_opPattern)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(478)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case MaudeParserT__0, MaudeParserT__1, MaudeParserT__2, MaudeParserT__3, MaudeParserT__4, MaudeParserT__5, MaudeParserT__6, MaudeParserT__7, MaudeParserT__8, MaudeParserT__9, MaudeParserT__10, MaudeParserT__11, MaudeParserT__12, MaudeParserT__13, MaudeParserT__14, MaudeParserT__15, MaudeParserT__16, MaudeParserT__17, MaudeParserT__18, MaudeParserT__19, MaudeParserT__20, MaudeParserT__21, MaudeParserT__22, MaudeParserT__23, MaudeParserT__24, MaudeParserT__25, MaudeParserT__26, MaudeParserT__27, MaudeParserT__28, MaudeParserT__29, MaudeParserT__30, MaudeParserT__31, MaudeParserT__32, MaudeParserT__33, MaudeParserT__34, MaudeParserT__35, MaudeParserT__36, MaudeParserT__37, MaudeParserT__38, MaudeParserT__39, MaudeParserT__40, MaudeParserT__41, MaudeParserT__42, MaudeParserT__43, MaudeParserT__44, MaudeParserT__45, MaudeParserT__46, MaudeParserT__47, MaudeParserT__48, MaudeParserT__49, MaudeParserT__50, MaudeParserT__53, MaudeParserT__54, MaudeParserT__55, MaudeParserT__56, MaudeParserT__57, MaudeParserT__58, MaudeParserT__59, MaudeParserT__60, MaudeParserT__61, MaudeParserT__62, MaudeParserT__63, MaudeParserT__64, MaudeParserT__65, MaudeParserT__66, MaudeParserT__67, MaudeParserT__68, MaudeParserT__69, MaudeParserT__70, MaudeParserT__71, MaudeParserT__72, MaudeParserT__73, MaudeParserT__74, MaudeParserT__75, MaudeParserT__76, MaudeParserT__77, MaudeParserT__78, MaudeParserT__79, MaudeParserT__80, MaudeParserT__81, MaudeParserT__82, MaudeParserT__83, MaudeParserT__84, MaudeParserT__85, MaudeParserT__86, MaudeParserT__87, MaudeParserT__88, MaudeParserT__89, MaudeParserT__90, MaudeParserT__91, MaudeParserT__92, MaudeParserT__93, MaudeParserT__94, MaudeParserT__95, MaudeParserT__96, MaudeParserT__97, MaudeParserT__98, MaudeParserT__99, MaudeParserT__100, MaudeParserT__101, MaudeParserT__102, MaudeParserT__103, MaudeParserT__104, MaudeParserT__105, MaudeParserT__106, MaudeParserT__107, MaudeParserT__108, MaudeParserT__109, MaudeParserT__110, MaudeParserT__111, MaudeParserT__112, MaudeParserT__113, MaudeParserT__114, MaudeParserT__115, MaudeParserT__116, MaudeParserT__117, MaudeParserT__118, MaudeParserT__119, MaudeParserT__120, MaudeParserT__121, MaudeParserT__122, MaudeParserT__123, MaudeParserT__124, MaudeParserT__125, MaudeParserT__126, MaudeParserT__127, MaudeParserT__128, MaudeParserT__129, MaudeParserT__130, MaudeParserT__131, MaudeParserT__132, MaudeParserT__133, MaudeParserT__134, MaudeParserT__135, MaudeParserT__136, MaudeParserT__137, MaudeParserT__138, MaudeParserT__139, MaudeParserT__140, MaudeParserT__141, MaudeParserT__142, MaudeParserT__143, MaudeParserT__144, MaudeParserT__145, MaudeParserT__146, MaudeParserT__147, MaudeParserT__148, MaudeParserT__149, MaudeParserT__150, MaudeParserT__151, MaudeParserT__152, MaudeParserWORD, MaudeParserNUMBER, MaudeParserSTRING, MaudeParserTERMS, MaudeParserCLOSE:
		{
			p.SetState(476)
			_la = p.GetTokenStream().LA(1)

			if _la <= 0 || _la == MaudeParserT__51 || _la == MaudeParserT__52 || _la == MaudeParserEND {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	case MaudeParserT__51:
		{
			p.SetState(477)
			p.Group()
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	p.SetState(484)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-9007267974217730) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&-17179869185) != 0) || ((int64((_la-128)) & ^0x3f) == 0 && ((int64(1)<<(_la-128))&3221225471) != 0) {
		p.SetState(482)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case MaudeParserT__0, MaudeParserT__1, MaudeParserT__2, MaudeParserT__3, MaudeParserT__4, MaudeParserT__5, MaudeParserT__6, MaudeParserT__7, MaudeParserT__8, MaudeParserT__9, MaudeParserT__10, MaudeParserT__11, MaudeParserT__12, MaudeParserT__13, MaudeParserT__14, MaudeParserT__15, MaudeParserT__16, MaudeParserT__17, MaudeParserT__18, MaudeParserT__19, MaudeParserT__20, MaudeParserT__21, MaudeParserT__22, MaudeParserT__23, MaudeParserT__24, MaudeParserT__25, MaudeParserT__26, MaudeParserT__27, MaudeParserT__28, MaudeParserT__29, MaudeParserT__30, MaudeParserT__31, MaudeParserT__32, MaudeParserT__33, MaudeParserT__34, MaudeParserT__36, MaudeParserT__37, MaudeParserT__38, MaudeParserT__39, MaudeParserT__40, MaudeParserT__41, MaudeParserT__42, MaudeParserT__43, MaudeParserT__44, MaudeParserT__45, MaudeParserT__46, MaudeParserT__47, MaudeParserT__48, MaudeParserT__49, MaudeParserT__50, MaudeParserT__53, MaudeParserT__54, MaudeParserT__55, MaudeParserT__56, MaudeParserT__57, MaudeParserT__58, MaudeParserT__59, MaudeParserT__60, MaudeParserT__61, MaudeParserT__62, MaudeParserT__63, MaudeParserT__64, MaudeParserT__65, MaudeParserT__66, MaudeParserT__67, MaudeParserT__68, MaudeParserT__69, MaudeParserT__70, MaudeParserT__71, MaudeParserT__72, MaudeParserT__73, MaudeParserT__74, MaudeParserT__75, MaudeParserT__76, MaudeParserT__77, MaudeParserT__78, MaudeParserT__79, MaudeParserT__80, MaudeParserT__81, MaudeParserT__82, MaudeParserT__83, MaudeParserT__84, MaudeParserT__85, MaudeParserT__86, MaudeParserT__87, MaudeParserT__88, MaudeParserT__89, MaudeParserT__90, MaudeParserT__91, MaudeParserT__92, MaudeParserT__93, MaudeParserT__94, MaudeParserT__95, MaudeParserT__96, MaudeParserT__98, MaudeParserT__99, MaudeParserT__100, MaudeParserT__101, MaudeParserT__102, MaudeParserT__103, MaudeParserT__104, MaudeParserT__105, MaudeParserT__106, MaudeParserT__107, MaudeParserT__108, MaudeParserT__109, MaudeParserT__110, MaudeParserT__111, MaudeParserT__112, MaudeParserT__113, MaudeParserT__114, MaudeParserT__115, MaudeParserT__116, MaudeParserT__117, MaudeParserT__118, MaudeParserT__119, MaudeParserT__120, MaudeParserT__121, MaudeParserT__122, MaudeParserT__123, MaudeParserT__124, MaudeParserT__125, MaudeParserT__126, MaudeParserT__127, MaudeParserT__128, MaudeParserT__129, MaudeParserT__130, MaudeParserT__131, MaudeParserT__132, MaudeParserT__133, MaudeParserT__134, MaudeParserT__135, MaudeParserT__136, MaudeParserT__137, MaudeParserT__138, MaudeParserT__139, MaudeParserT__140, MaudeParserT__141, MaudeParserT__142, MaudeParserT__143, MaudeParserT__144, MaudeParserT__145, MaudeParserT__146, MaudeParserT__147, MaudeParserT__148, MaudeParserT__149, MaudeParserT__150, MaudeParserT__151, MaudeParserT__152, MaudeParserWORD, MaudeParserNUMBER, MaudeParserSTRING, MaudeParserTERMS, MaudeParserCLOSE:
			{
				p.SetState(480)
				_la = p.GetTokenStream().LA(1)

				if _la <= 0 || ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&13510867601588224) != 0) || _la == MaudeParserT__97 || _la == MaudeParserEND {
					p.GetErrorHandler().RecoverInline(p)
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}

		case MaudeParserT__51:
			{
				p.SetState(481)
				p.Group()
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

		p.SetState(486)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IOpTargetContext is an interface to support dynamic dispatch.
type IOpTargetContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllGroup() []IGroupContext
	Group(i int) IGroupContext
	AllEND() []antlr.TerminalNode
	END(i int) antlr.TerminalNode

	// IsOpTargetContext differentiates from other interfaces.
	IsOpTargetContext()
}

type OpTargetContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyOpTargetContext() *OpTargetContext {
	var p = new(OpTargetContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_opTarget
	return p
}

func InitEmptyOpTargetContext(p *OpTargetContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_opTarget
}

func (*OpTargetContext) IsOpTargetContext() {}

func NewOpTargetContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *OpTargetContext {
	var p = new(OpTargetContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MaudeParserRULE_opTarget

	return p
}

func (s *OpTargetContext) GetParser() antlr.Parser { return s.parser }

func (s *OpTargetContext) AllGroup() []IGroupContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IGroupContext); ok {
			len++
		}
	}

	tst := make([]IGroupContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IGroupContext); ok {
			tst[i] = t.(IGroupContext)
			i++
		}
	}

	return tst
}

func (s *OpTargetContext) Group(i int) IGroupContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IGroupContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IGroupContext)
}

func (s *OpTargetContext) AllEND() []antlr.TerminalNode {
	return s.GetTokens(MaudeParserEND)
}

func (s *OpTargetContext) END(i int) antlr.TerminalNode {
	return s.GetToken(MaudeParserEND, i)
}

func (s *OpTargetContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *OpTargetContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MaudeParser) OpTarget() (localctx IOpTargetContext) {
	localctx = NewOpTargetContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 80, MaudeParserRULE_opTarget)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(489)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case MaudeParserT__0, MaudeParserT__1, MaudeParserT__2, MaudeParserT__3, MaudeParserT__4, MaudeParserT__5, MaudeParserT__6, MaudeParserT__7, MaudeParserT__8, MaudeParserT__9, MaudeParserT__10, MaudeParserT__11, MaudeParserT__12, MaudeParserT__13, MaudeParserT__14, MaudeParserT__15, MaudeParserT__16, MaudeParserT__17, MaudeParserT__18, MaudeParserT__19, MaudeParserT__20, MaudeParserT__21, MaudeParserT__22, MaudeParserT__23, MaudeParserT__24, MaudeParserT__25, MaudeParserT__26, MaudeParserT__27, MaudeParserT__28, MaudeParserT__29, MaudeParserT__30, MaudeParserT__31, MaudeParserT__32, MaudeParserT__33, MaudeParserT__34, MaudeParserT__35, MaudeParserT__36, MaudeParserT__37, MaudeParserT__38, MaudeParserT__39, MaudeParserT__40, MaudeParserT__41, MaudeParserT__42, MaudeParserT__43, MaudeParserT__44, MaudeParserT__45, MaudeParserT__46, MaudeParserT__47, MaudeParserT__48, MaudeParserT__49, MaudeParserT__50, MaudeParserT__53, MaudeParserT__54, MaudeParserT__55, MaudeParserT__56, MaudeParserT__57, MaudeParserT__58, MaudeParserT__59, MaudeParserT__60, MaudeParserT__61, MaudeParserT__62, MaudeParserT__63, MaudeParserT__64, MaudeParserT__65, MaudeParserT__66, MaudeParserT__67, MaudeParserT__68, MaudeParserT__69, MaudeParserT__70, MaudeParserT__71, MaudeParserT__72, MaudeParserT__73, MaudeParserT__74, MaudeParserT__75, MaudeParserT__76, MaudeParserT__77, MaudeParserT__78, MaudeParserT__79, MaudeParserT__80, MaudeParserT__81, MaudeParserT__82, MaudeParserT__83, MaudeParserT__84, MaudeParserT__85, MaudeParserT__86, MaudeParserT__87, MaudeParserT__88, MaudeParserT__89, MaudeParserT__90, MaudeParserT__91, MaudeParserT__92, MaudeParserT__93, MaudeParserT__94, MaudeParserT__95, MaudeParserT__96, MaudeParserT__97, MaudeParserT__98, MaudeParserT__99, MaudeParserT__100, MaudeParserT__101, MaudeParserT__102, MaudeParserT__103, MaudeParserT__104, MaudeParserT__105, MaudeParserT__106, MaudeParserT__107, MaudeParserT__108, MaudeParserT__109, MaudeParserT__110, MaudeParserT__111, MaudeParserT__112, MaudeParserT__113, MaudeParserT__114, MaudeParserT__115, MaudeParserT__116, MaudeParserT__117, MaudeParserT__118, MaudeParserT__119, MaudeParserT__120, MaudeParserT__121, MaudeParserT__122, MaudeParserT__123, MaudeParserT__124, MaudeParserT__125, MaudeParserT__126, MaudeParserT__127, MaudeParserT__128, MaudeParserT__129, MaudeParserT__130, MaudeParserT__131, MaudeParserT__132, MaudeParserT__133, MaudeParserT__134, MaudeParserT__135, MaudeParserT__136, MaudeParserT__137, MaudeParserT__138, MaudeParserT__139, MaudeParserT__140, MaudeParserT__141, MaudeParserT__142, MaudeParserT__143, MaudeParserT__144, MaudeParserT__145, MaudeParserT__146, MaudeParserT__147, MaudeParserT__148, MaudeParserT__149, MaudeParserT__150, MaudeParserT__151, MaudeParserT__152, MaudeParserWORD, MaudeParserNUMBER, MaudeParserSTRING, MaudeParserTERMS, MaudeParserCLOSE:
		{
			p.SetState(487)
			_la = p.GetTokenStream().LA(1)

			if _la <= 0 || _la == MaudeParserT__51 || _la == MaudeParserT__52 || _la == MaudeParserEND {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	case MaudeParserT__51:
		{
			p.SetState(488)
			p.Group()
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	p.SetState(495)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-27021597764227074) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&-1) != 0) || ((int64((_la-128)) & ^0x3f) == 0 && ((int64(1)<<(_la-128))&3221225471) != 0) {
		p.SetState(493)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case MaudeParserT__0, MaudeParserT__1, MaudeParserT__2, MaudeParserT__3, MaudeParserT__4, MaudeParserT__5, MaudeParserT__6, MaudeParserT__7, MaudeParserT__8, MaudeParserT__9, MaudeParserT__10, MaudeParserT__12, MaudeParserT__13, MaudeParserT__14, MaudeParserT__15, MaudeParserT__16, MaudeParserT__17, MaudeParserT__18, MaudeParserT__19, MaudeParserT__20, MaudeParserT__21, MaudeParserT__22, MaudeParserT__23, MaudeParserT__24, MaudeParserT__25, MaudeParserT__26, MaudeParserT__27, MaudeParserT__28, MaudeParserT__29, MaudeParserT__30, MaudeParserT__31, MaudeParserT__32, MaudeParserT__33, MaudeParserT__34, MaudeParserT__35, MaudeParserT__36, MaudeParserT__37, MaudeParserT__38, MaudeParserT__39, MaudeParserT__40, MaudeParserT__41, MaudeParserT__42, MaudeParserT__43, MaudeParserT__44, MaudeParserT__45, MaudeParserT__46, MaudeParserT__47, MaudeParserT__48, MaudeParserT__49, MaudeParserT__50, MaudeParserT__54, MaudeParserT__55, MaudeParserT__56, MaudeParserT__57, MaudeParserT__58, MaudeParserT__59, MaudeParserT__60, MaudeParserT__61, MaudeParserT__62, MaudeParserT__63, MaudeParserT__64, MaudeParserT__65, MaudeParserT__66, MaudeParserT__67, MaudeParserT__68, MaudeParserT__69, MaudeParserT__70, MaudeParserT__71, MaudeParserT__72, MaudeParserT__73, MaudeParserT__74, MaudeParserT__75, MaudeParserT__76, MaudeParserT__77, MaudeParserT__78, MaudeParserT__79, MaudeParserT__80, MaudeParserT__81, MaudeParserT__82, MaudeParserT__83, MaudeParserT__84, MaudeParserT__85, MaudeParserT__86, MaudeParserT__87, MaudeParserT__88, MaudeParserT__89, MaudeParserT__90, MaudeParserT__91, MaudeParserT__92, MaudeParserT__93, MaudeParserT__94, MaudeParserT__95, MaudeParserT__96, MaudeParserT__97, MaudeParserT__98, MaudeParserT__99, MaudeParserT__100, MaudeParserT__101, MaudeParserT__102, MaudeParserT__103, MaudeParserT__104, MaudeParserT__105, MaudeParserT__106, MaudeParserT__107, MaudeParserT__108, MaudeParserT__109, MaudeParserT__110, MaudeParserT__111, MaudeParserT__112, MaudeParserT__113, MaudeParserT__114, MaudeParserT__115, MaudeParserT__116, MaudeParserT__117, MaudeParserT__118, MaudeParserT__119, MaudeParserT__120, MaudeParserT__121, MaudeParserT__122, MaudeParserT__123, MaudeParserT__124, MaudeParserT__125, MaudeParserT__126, MaudeParserT__127, MaudeParserT__128, MaudeParserT__129, MaudeParserT__130, MaudeParserT__131, MaudeParserT__132, MaudeParserT__133, MaudeParserT__134, MaudeParserT__135, MaudeParserT__136, MaudeParserT__137, MaudeParserT__138, MaudeParserT__139, MaudeParserT__140, MaudeParserT__141, MaudeParserT__142, MaudeParserT__143, MaudeParserT__144, MaudeParserT__145, MaudeParserT__146, MaudeParserT__147, MaudeParserT__148, MaudeParserT__149, MaudeParserT__150, MaudeParserT__151, MaudeParserT__152, MaudeParserWORD, MaudeParserNUMBER, MaudeParserSTRING, MaudeParserTERMS, MaudeParserCLOSE:
			{
				p.SetState(491)
				_la = p.GetTokenStream().LA(1)

				if _la <= 0 || ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&31525197391597568) != 0) || _la == MaudeParserEND {
					p.GetErrorHandler().RecoverInline(p)
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}

		case MaudeParserT__51:
			{
				p.SetState(492)
				p.Group()
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

		p.SetState(497)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IViewContext is an interface to support dynamic dispatch.
type IViewContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetSource returns the source rule contexts.
	GetSource() IExpressionContext

	// GetTarget returns the target rule contexts.
	GetTarget() IExpressionContext

	// SetSource sets the source rule contexts.
	SetSource(IExpressionContext)

	// SetTarget sets the target rule contexts.
	SetTarget(IExpressionContext)

	// Getter signatures
	Name() INameContext
	CLOSE() antlr.TerminalNode
	AllExpression() []IExpressionContext
	Expression(i int) IExpressionContext
	Parameters() IParametersContext
	AllMapping() []IMappingContext
	Mapping(i int) IMappingContext

	// IsViewContext differentiates from other interfaces.
	IsViewContext()
}

type ViewContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	source IExpressionContext
	target IExpressionContext
}

func NewEmptyViewContext() *ViewContext {
	var p = new(ViewContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_view
	return p
}

func InitEmptyViewContext(p *ViewContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_view
}

func (*ViewContext) IsViewContext() {}

func NewViewContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ViewContext {
	var p = new(ViewContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MaudeParserRULE_view

	return p
}

func (s *ViewContext) GetParser() antlr.Parser { return s.parser }

func (s *ViewContext) GetSource() IExpressionContext { return s.source }

func (s *ViewContext) GetTarget() IExpressionContext { return s.target }

func (s *ViewContext) SetSource(v IExpressionContext) { s.source = v }

func (s *ViewContext) SetTarget(v IExpressionContext) { s.target = v }

func (s *ViewContext) Name() INameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *ViewContext) CLOSE() antlr.TerminalNode {
	return s.GetToken(MaudeParserCLOSE, 0)
}

func (s *ViewContext) AllExpression() []IExpressionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExpressionContext); ok {
			len++
		}
	}

	tst := make([]IExpressionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExpressionContext); ok {
			tst[i] = t.(IExpressionContext)
			i++
		}
	}

	return tst
}

func (s *ViewContext) Expression(i int) IExpressionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *ViewContext) Parameters() IParametersContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IParametersContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IParametersContext)
}

func (s *ViewContext) AllMapping() []IMappingContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IMappingContext); ok {
			len++
		}
	}

	tst := make([]IMappingContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IMappingContext); ok {
			tst[i] = t.(IMappingContext)
			i++
		}
	}

	return tst
}

func (s *ViewContext) Mapping(i int) IMappingContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IMappingContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IMappingContext)
}

func (s *ViewContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ViewContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MaudeParser) View() (localctx IViewContext) {
	localctx = NewViewContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 82, MaudeParserRULE_view)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(498)
		p.Match(MaudeParserT__101)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(499)
		p.Name()
	}
	p.SetState(501)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == MaudeParserT__10 {
		{
			p.SetState(500)
			p.Parameters()
		}

	}
	{
		p.SetState(503)
		p.Match(MaudeParserT__102)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(504)

		var _x = p.Expression()

		localctx.(*ViewContext).source = _x
	}
	{
		p.SetState(505)
		p.Match(MaudeParserT__97)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(506)

		var _x = p.Expression()

		localctx.(*ViewContext).target = _x
	}
	{
		p.SetState(507)
		p.Match(MaudeParserT__9)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(511)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&4223108231725056) != 0) || _la == MaudeParserT__98 || _la == MaudeParserT__99 {
		{
			p.SetState(508)
			p.Mapping()
		}

		p.SetState(513)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(514)
		p.Match(MaudeParserCLOSE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IMappingContext is an interface to support dynamic dispatch.
type IMappingContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	END() antlr.TerminalNode
	SortMapping() ISortMappingContext
	FieldMapping() IFieldMappingContext
	LabelMapping() ILabelMappingContext
	Variables() IVariablesContext
	Strategy() IStrategyContext
	OpSource() IOpSourceContext
	Run() IRunContext

	// IsMappingContext differentiates from other interfaces.
	IsMappingContext()
}

type MappingContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyMappingContext() *MappingContext {
	var p = new(MappingContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_mapping
	return p
}

func InitEmptyMappingContext(p *MappingContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_mapping
}

func (*MappingContext) IsMappingContext() {}

func NewMappingContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *MappingContext {
	var p = new(MappingContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MaudeParserRULE_mapping

	return p
}

func (s *MappingContext) GetParser() antlr.Parser { return s.parser }

func (s *MappingContext) END() antlr.TerminalNode {
	return s.GetToken(MaudeParserEND, 0)
}

func (s *MappingContext) SortMapping() ISortMappingContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISortMappingContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISortMappingContext)
}

func (s *MappingContext) FieldMapping() IFieldMappingContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IFieldMappingContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IFieldMappingContext)
}

func (s *MappingContext) LabelMapping() ILabelMappingContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILabelMappingContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ILabelMappingContext)
}

func (s *MappingContext) Variables() IVariablesContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IVariablesContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IVariablesContext)
}

func (s *MappingContext) Strategy() IStrategyContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IStrategyContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IStrategyContext)
}

func (s *MappingContext) OpSource() IOpSourceContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOpSourceContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOpSourceContext)
}

func (s *MappingContext) Run() IRunContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IRunContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IRunContext)
}

func (s *MappingContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *MappingContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MaudeParser) Mapping() (localctx IMappingContext) {
	localctx = NewMappingContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 84, MaudeParserRULE_mapping)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(526)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case MaudeParserT__24, MaudeParserT__38:
		{
			p.SetState(516)
			p.SortMapping()
		}

	case MaudeParserT__99:
		{
			p.SetState(517)
			p.FieldMapping()
		}

	case MaudeParserT__98:
		{
			p.SetState(518)
			p.LabelMapping()
		}

	case MaudeParserT__36, MaudeParserT__37:
		{
			p.SetState(519)
			p.Variables()
		}

	case MaudeParserT__47, MaudeParserT__48, MaudeParserT__49, MaudeParserT__50:
		{
			p.SetState(520)
			p.Strategy()
		}

	case MaudeParserT__31, MaudeParserT__33:
		{
			p.SetState(521)
			_la = p.GetTokenStream().LA(1)

			if !(_la == MaudeParserT__31 || _la == MaudeParserT__33) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(522)
			p.OpSource()
		}
		{
			p.SetState(523)
			p.Match(MaudeParserT__97)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(524)
			p.Run()
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	{
		p.SetState(528)
		p.Match(MaudeParserEND)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ICommandContext is an interface to support dynamic dispatch.
type ICommandContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	END() antlr.TerminalNode
	Run() IRunContext
	Expression() IExpressionContext
	Unsupported() IUnsupportedContext
	Scope() IScopeContext
	Limit() ILimitContext
	Limits() ILimitsContext
	NUMBER() antlr.TerminalNode

	// IsCommandContext differentiates from other interfaces.
	IsCommandContext()
}

type CommandContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyCommandContext() *CommandContext {
	var p = new(CommandContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_command
	return p
}

func InitEmptyCommandContext(p *CommandContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_command
}

func (*CommandContext) IsCommandContext() {}

func NewCommandContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *CommandContext {
	var p = new(CommandContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MaudeParserRULE_command

	return p
}

func (s *CommandContext) GetParser() antlr.Parser { return s.parser }

func (s *CommandContext) END() antlr.TerminalNode {
	return s.GetToken(MaudeParserEND, 0)
}

func (s *CommandContext) Run() IRunContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IRunContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IRunContext)
}

func (s *CommandContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *CommandContext) Unsupported() IUnsupportedContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IUnsupportedContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IUnsupportedContext)
}

func (s *CommandContext) Scope() IScopeContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IScopeContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IScopeContext)
}

func (s *CommandContext) Limit() ILimitContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILimitContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ILimitContext)
}

func (s *CommandContext) Limits() ILimitsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILimitsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ILimitsContext)
}

func (s *CommandContext) NUMBER() antlr.TerminalNode {
	return s.GetToken(MaudeParserNUMBER, 0)
}

func (s *CommandContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *CommandContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MaudeParser) Command() (localctx ICommandContext) {
	localctx = NewCommandContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 86, MaudeParserRULE_command)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(563)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case MaudeParserT__103, MaudeParserT__104, MaudeParserT__105, MaudeParserT__106, MaudeParserT__107, MaudeParserT__108:
		{
			p.SetState(530)
			_la = p.GetTokenStream().LA(1)

			if !((int64((_la-104)) & ^0x3f) == 0 && ((int64(1)<<(_la-104))&63) != 0) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		p.SetState(532)
		p.GetErrorHandler().Sync(p)

		if p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 62, p.GetParserRuleContext()) == 1 {
			{
				p.SetState(531)
				p.Scope()
			}

		} else if p.HasError() { // JIM
			goto errorExit
		}
		{
			p.SetState(534)
			p.Run()
		}

	case MaudeParserT__109, MaudeParserT__110, MaudeParserT__111, MaudeParserT__112:
		{
			p.SetState(535)
			_la = p.GetTokenStream().LA(1)

			if !((int64((_la-110)) & ^0x3f) == 0 && ((int64(1)<<(_la-110))&15) != 0) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		p.SetState(537)
		p.GetErrorHandler().Sync(p)

		if p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 63, p.GetParserRuleContext()) == 1 {
			{
				p.SetState(536)
				p.Limit()
			}

		} else if p.HasError() { // JIM
			goto errorExit
		}
		p.SetState(540)
		p.GetErrorHandler().Sync(p)

		if p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 64, p.GetParserRuleContext()) == 1 {
			{
				p.SetState(539)
				p.Scope()
			}

		} else if p.HasError() { // JIM
			goto errorExit
		}
		{
			p.SetState(542)
			p.Run()
		}

	case MaudeParserT__113, MaudeParserT__114, MaudeParserT__115, MaudeParserT__116, MaudeParserT__117:
		{
			p.SetState(543)
			_la = p.GetTokenStream().LA(1)

			if !((int64((_la-114)) & ^0x3f) == 0 && ((int64(1)<<(_la-114))&31) != 0) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		p.SetState(545)
		p.GetErrorHandler().Sync(p)

		if p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 65, p.GetParserRuleContext()) == 1 {
			{
				p.SetState(544)
				p.Limits()
			}

		} else if p.HasError() { // JIM
			goto errorExit
		}
		p.SetState(548)
		p.GetErrorHandler().Sync(p)

		if p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 66, p.GetParserRuleContext()) == 1 {
			{
				p.SetState(547)
				p.Scope()
			}

		} else if p.HasError() { // JIM
			goto errorExit
		}
		{
			p.SetState(550)
			p.Run()
		}

	case MaudeParserT__118, MaudeParserT__119:
		{
			p.SetState(551)
			_la = p.GetTokenStream().LA(1)

			if !(_la == MaudeParserT__118 || _la == MaudeParserT__119) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		p.SetState(553)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == MaudeParserNUMBER {
			{
				p.SetState(552)
				p.Match(MaudeParserNUMBER)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}

	case MaudeParserT__120:
		{
			p.SetState(555)
			p.Match(MaudeParserT__120)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(556)
			p.Expression()
		}

	case MaudeParserT__121, MaudeParserT__122, MaudeParserT__123:
		{
			p.SetState(557)
			_la = p.GetTokenStream().LA(1)

			if !((int64((_la-122)) & ^0x3f) == 0 && ((int64(1)<<(_la-122))&7) != 0) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(558)
			p.Run()
		}

	case MaudeParserT__10, MaudeParserT__124, MaudeParserT__125, MaudeParserT__126, MaudeParserT__127, MaudeParserT__128, MaudeParserT__129, MaudeParserT__130, MaudeParserT__131, MaudeParserT__132, MaudeParserT__133, MaudeParserT__134, MaudeParserT__135, MaudeParserT__136, MaudeParserT__137, MaudeParserT__138, MaudeParserT__139, MaudeParserT__140, MaudeParserT__141, MaudeParserT__142, MaudeParserT__143, MaudeParserT__144, MaudeParserT__145, MaudeParserT__146, MaudeParserT__147, MaudeParserT__148, MaudeParserT__149, MaudeParserT__150, MaudeParserT__151:
		{
			p.SetState(559)
			p.Unsupported()
		}
		p.SetState(561)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-2) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&-1) != 0) || ((int64((_la-128)) & ^0x3f) == 0 && ((int64(1)<<(_la-128))&3221225471) != 0) {
			{
				p.SetState(560)
				p.Run()
			}

		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	{
		p.SetState(565)
		p.Match(MaudeParserEND)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IUnsupportedContext is an interface to support dynamic dispatch.
type IUnsupportedContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser
	// IsUnsupportedContext differentiates from other interfaces.
	IsUnsupportedContext()
}

type UnsupportedContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyUnsupportedContext() *UnsupportedContext {
	var p = new(UnsupportedContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_unsupported
	return p
}

func InitEmptyUnsupportedContext(p *UnsupportedContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_unsupported
}

func (*UnsupportedContext) IsUnsupportedContext() {}

func NewUnsupportedContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *UnsupportedContext {
	var p = new(UnsupportedContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MaudeParserRULE_unsupported

	return p
}

func (s *UnsupportedContext) GetParser() antlr.Parser { return s.parser }
func (s *UnsupportedContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *UnsupportedContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MaudeParser) Unsupported() (localctx IUnsupportedContext) {
	localctx = NewUnsupportedContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 88, MaudeParserRULE_unsupported)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(567)
		_la = p.GetTokenStream().LA(1)

		if !(_la == MaudeParserT__10 || ((int64((_la-125)) & ^0x3f) == 0 && ((int64(1)<<(_la-125))&268435455) != 0)) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ILimitContext is an interface to support dynamic dispatch.
type ILimitContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetBound returns the bound token.
	GetBound() antlr.Token

	// SetBound sets the bound token.
	SetBound(antlr.Token)

	// Getter signatures
	NUMBER() antlr.TerminalNode

	// IsLimitContext differentiates from other interfaces.
	IsLimitContext()
}

type LimitContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	bound  antlr.Token
}

func NewEmptyLimitContext() *LimitContext {
	var p = new(LimitContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_limit
	return p
}

func InitEmptyLimitContext(p *LimitContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_limit
}

func (*LimitContext) IsLimitContext() {}

func NewLimitContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *LimitContext {
	var p = new(LimitContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MaudeParserRULE_limit

	return p
}

func (s *LimitContext) GetParser() antlr.Parser { return s.parser }

func (s *LimitContext) GetBound() antlr.Token { return s.bound }

func (s *LimitContext) SetBound(v antlr.Token) { s.bound = v }

func (s *LimitContext) NUMBER() antlr.TerminalNode {
	return s.GetToken(MaudeParserNUMBER, 0)
}

func (s *LimitContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LimitContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MaudeParser) Limit() (localctx ILimitContext) {
	localctx = NewLimitContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 90, MaudeParserRULE_limit)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(569)
		p.Match(MaudeParserT__53)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(570)

		var _m = p.Match(MaudeParserNUMBER)

		localctx.(*LimitContext).bound = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(571)
		p.Match(MaudeParserT__54)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ILimitsContext is an interface to support dynamic dispatch.
type ILimitsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetBound returns the bound token.
	GetBound() antlr.Token

	// GetDepth returns the depth token.
	GetDepth() antlr.Token

	// SetBound sets the bound token.
	SetBound(antlr.Token)

	// SetDepth sets the depth token.
	SetDepth(antlr.Token)

	// Getter signatures
	AllNUMBER() []antlr.TerminalNode
	NUMBER(i int) antlr.TerminalNode

	// IsLimitsContext differentiates from other interfaces.
	IsLimitsContext()
}

type LimitsContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	bound  antlr.Token
	depth  antlr.Token
}

func NewEmptyLimitsContext() *LimitsContext {
	var p = new(LimitsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_limits
	return p
}

func InitEmptyLimitsContext(p *LimitsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_limits
}

func (*LimitsContext) IsLimitsContext() {}

func NewLimitsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *LimitsContext {
	var p = new(LimitsContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MaudeParserRULE_limits

	return p
}

func (s *LimitsContext) GetParser() antlr.Parser { return s.parser }

func (s *LimitsContext) GetBound() antlr.Token { return s.bound }

func (s *LimitsContext) GetDepth() antlr.Token { return s.depth }

func (s *LimitsContext) SetBound(v antlr.Token) { s.bound = v }

func (s *LimitsContext) SetDepth(v antlr.Token) { s.depth = v }

func (s *LimitsContext) AllNUMBER() []antlr.TerminalNode {
	return s.GetTokens(MaudeParserNUMBER)
}

func (s *LimitsContext) NUMBER(i int) antlr.TerminalNode {
	return s.GetToken(MaudeParserNUMBER, i)
}

func (s *LimitsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LimitsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MaudeParser) Limits() (localctx ILimitsContext) {
	localctx = NewLimitsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 92, MaudeParserRULE_limits)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(573)
		p.Match(MaudeParserT__53)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(581)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case MaudeParserNUMBER:
		{
			p.SetState(574)

			var _m = p.Match(MaudeParserNUMBER)

			localctx.(*LimitsContext).bound = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(577)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == MaudeParserT__11 {
			{
				p.SetState(575)
				p.Match(MaudeParserT__11)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(576)

				var _m = p.Match(MaudeParserNUMBER)

				localctx.(*LimitsContext).depth = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}

	case MaudeParserT__11:
		{
			p.SetState(579)
			p.Match(MaudeParserT__11)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(580)

			var _m = p.Match(MaudeParserNUMBER)

			localctx.(*LimitsContext).depth = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	{
		p.SetState(583)
		p.Match(MaudeParserT__54)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IScopeContext is an interface to support dynamic dispatch.
type IScopeContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Expression() IExpressionContext

	// IsScopeContext differentiates from other interfaces.
	IsScopeContext()
}

type ScopeContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyScopeContext() *ScopeContext {
	var p = new(ScopeContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_scope
	return p
}

func InitEmptyScopeContext(p *ScopeContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_scope
}

func (*ScopeContext) IsScopeContext() {}

func NewScopeContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ScopeContext {
	var p = new(ScopeContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MaudeParserRULE_scope

	return p
}

func (s *ScopeContext) GetParser() antlr.Parser { return s.parser }

func (s *ScopeContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *ScopeContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ScopeContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MaudeParser) Scope() (localctx IScopeContext) {
	localctx = NewScopeContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 94, MaudeParserRULE_scope)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(585)
		p.Match(MaudeParserT__152)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(586)
		p.Expression()
	}
	{
		p.SetState(587)
		p.Match(MaudeParserT__35)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IRunContext is an interface to support dynamic dispatch.
type IRunContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllEND() []antlr.TerminalNode
	END(i int) antlr.TerminalNode

	// IsRunContext differentiates from other interfaces.
	IsRunContext()
}

type RunContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyRunContext() *RunContext {
	var p = new(RunContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_run
	return p
}

func InitEmptyRunContext(p *RunContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MaudeParserRULE_run
}

func (*RunContext) IsRunContext() {}

func NewRunContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *RunContext {
	var p = new(RunContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MaudeParserRULE_run

	return p
}

func (s *RunContext) GetParser() antlr.Parser { return s.parser }

func (s *RunContext) AllEND() []antlr.TerminalNode {
	return s.GetTokens(MaudeParserEND)
}

func (s *RunContext) END(i int) antlr.TerminalNode {
	return s.GetToken(MaudeParserEND, i)
}

func (s *RunContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *RunContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MaudeParser) Run() (localctx IRunContext) {
	localctx = NewRunContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 96, MaudeParserRULE_run)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(590)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ok := true; ok; ok = ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-2) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&-1) != 0) || ((int64((_la-128)) & ^0x3f) == 0 && ((int64(1)<<(_la-128))&3221225471) != 0) {
		{
			p.SetState(589)
			_la = p.GetTokenStream().LA(1)

			if _la <= 0 || _la == MaudeParserEND {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

		p.SetState(592)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

	if false {
		goto errorExit
	}
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

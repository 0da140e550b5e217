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
		"", "'fmod'", "'mod'", "'omod'", "'smod'", "'fth'", "'th'", "'oth'",
		"'sth'", "'is'", "'{'", "','", "'}'", "'::'", "'protecting'", "'pr'",
		"'extending'", "'ex'", "'including'", "'inc'", "'using'", "'us'", "'generated-by'",
		"'gb'", "'sort'", "'sorts'", "'subsort'", "'subsorts'", "'subclass'",
		"'subclasses'", "'<'", "'op'", "'ops'", "'msg'", "'msgs'", "':'", "'var'",
		"'vars'", "'class'", "'|'", "'mb'", "'cmb'", "'eq'", "'ceq'", "'cq'",
		"'rl'", "'crl'", "'strat'", "'strats'", "'sd'", "'csd'", "'('", "')'",
		"'['", "']'", "'->'", "'~>'", "'assoc'", "'associative'", "'comm'",
		"'commutative'", "'idem'", "'idempotent'", "'iter'", "'iterated'", "'ctor'",
		"'constructor'", "'memo'", "'ditto'", "'pconst'", "'config'", "'configuration'",
		"'obj'", "'object'", "'message'", "'portal'", "'left'", "'right'", "'id:'",
		"'prec'", "'precedence'", "'rpo'", "'strategy'", "'poly'", "'polymorphic'",
		"'frozen'", "'gather'", "'gathering'", "'format'", "'latex'", "'metadata'",
		"'special'", "'id-hook'", "'term-hook'", "'op-hook'", "'+'", "'*'",
		"'to'", "'label'", "'attr'", "'.'", "'view'", "'from'", "'reduce'",
		"'red'", "'parse'", "'mc'", "'pfmc'", "'rewrite'", "'rew'", "'match'",
		"'xmatch'", "'frewrite'", "'frew'", "'erewrite'", "'erew'", "'search'",
		"'continue'", "'cont'", "'select'", "'set'", "'show'", "'do'", "'loop'",
		"'in'",
	}
	staticData.SymbolicNames = []string{
		"", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "",
		"", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "",
		"", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "",
		"", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "",
		"", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "",
		"", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "",
		"", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "",
		"", "", "", "", "", "", "WORD", "NUMBER", "STRING", "TERMS", "END",
		"CLOSE",
	}
	staticData.RuleNames = []string{
		"item", "module", "parameters", "parameter", "declaration", "importation",
		"sorts", "subsorts", "sortList", "operators", "variables", "class",
		"field", "statement", "strategy", "variableNames", "name", "sort", "arguments",
		"sortOrKind", "rank", "opName", "group", "attributes", "attribute",
		"numbers", "identity", "brackets", "identityPart", "hook", "expression",
		"summand", "suffix", "renaming", "sortMapping", "labelMapping", "fieldMapping",
		"opSource", "opPattern", "opTarget", "view", "mapping", "command", "limit",
		"limits", "scope", "run",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 1, 130, 571, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2, 4, 7,
		4, 2, 5, 7, 5, 2, 6, 7, 6, 2, 7, 7, 7, 2, 8, 7, 8, 2, 9, 7, 9, 2, 10, 7,
		10, 2, 11, 7, 11, 2, 12, 7, 12, 2, 13, 7, 13, 2, 14, 7, 14, 2, 15, 7, 15,
		2, 16, 7, 16, 2, 17, 7, 17, 2, 18, 7, 18, 2, 19, 7, 19, 2, 20, 7, 20, 2,
		21, 7, 21, 2, 22, 7, 22, 2, 23, 7, 23, 2, 24, 7, 24, 2, 25, 7, 25, 2, 26,
		7, 26, 2, 27, 7, 27, 2, 28, 7, 28, 2, 29, 7, 29, 2, 30, 7, 30, 2, 31, 7,
		31, 2, 32, 7, 32, 2, 33, 7, 33, 2, 34, 7, 34, 2, 35, 7, 35, 2, 36, 7, 36,
		2, 37, 7, 37, 2, 38, 7, 38, 2, 39, 7, 39, 2, 40, 7, 40, 2, 41, 7, 41, 2,
		42, 7, 42, 2, 43, 7, 43, 2, 44, 7, 44, 2, 45, 7, 45, 2, 46, 7, 46, 1, 0,
		1, 0, 1, 0, 3, 0, 98, 8, 0, 1, 0, 1, 0, 1, 1, 1, 1, 1, 1, 3, 1, 105, 8,
		1, 1, 1, 1, 1, 5, 1, 109, 8, 1, 10, 1, 12, 1, 112, 9, 1, 1, 1, 1, 1, 1,
		2, 1, 2, 1, 2, 1, 2, 5, 2, 120, 8, 2, 10, 2, 12, 2, 123, 9, 2, 1, 2, 1,
		2, 1, 3, 1, 3, 1, 3, 1, 3, 1, 4, 1, 4, 1, 4, 1, 4, 1, 4, 1, 4, 1, 4, 1,
		4, 3, 4, 139, 8, 4, 1, 4, 1, 4, 1, 5, 1, 5, 1, 5, 1, 6, 1, 6, 4, 6, 148,
		8, 6, 11, 6, 12, 6, 149, 1, 7, 1, 7, 1, 7, 1, 7, 4, 7, 156, 8, 7, 11, 7,
		12, 7, 157, 1, 8, 4, 8, 161, 8, 8, 11, 8, 12, 8, 162, 1, 9, 1, 9, 1, 9,
		1, 9, 1, 9, 3, 9, 170, 8, 9, 1, 10, 1, 10, 1, 10, 1, 10, 1, 10, 1, 11,
		1, 11, 1, 11, 1, 11, 1, 11, 1, 11, 5, 11, 183, 8, 11, 10, 11, 12, 11, 186,
		9, 11, 3, 11, 188, 8, 11, 3, 11, 190, 8, 11, 1, 12, 4, 12, 193, 8, 12,
		11, 12, 12, 12, 194, 1, 12, 1, 12, 1, 12, 1, 13, 1, 13, 1, 13, 1, 14, 1,
		14, 1, 14, 1, 15, 4, 15, 207, 8, 15, 11, 15, 12, 15, 208, 1, 16, 1, 16,
		1, 17, 1, 17, 5, 17, 215, 8, 17, 10, 17, 12, 17, 218, 9, 17, 1, 18, 1,
		18, 1, 18, 1, 18, 5, 18, 224, 8, 18, 10, 18, 12, 18, 227, 9, 18, 1, 18,
		1, 18, 1, 19, 1, 19, 1, 19, 1, 19, 1, 19, 5, 19, 236, 8, 19, 10, 19, 12,
		19, 239, 9, 19, 1, 19, 1, 19, 3, 19, 243, 8, 19, 1, 20, 5, 20, 246, 8,
		20, 10, 20, 12, 20, 249, 9, 20, 1, 20, 1, 20, 1, 20, 1, 21, 1, 21, 3, 21,
		256, 8, 21, 1, 21, 1, 21, 5, 21, 260, 8, 21, 10, 21, 12, 21, 263, 9, 21,
		1, 22, 1, 22, 1, 22, 5, 22, 268, 8, 22, 10, 22, 12, 22, 271, 9, 22, 1,
		22, 1, 22, 1, 23, 1, 23, 5, 23, 277, 8, 23, 10, 23, 12, 23, 280, 9, 23,
		1, 23, 1, 23, 1, 24, 1, 24, 3, 24, 286, 8, 24, 1, 24, 1, 24, 1, 24, 1,
		24, 1, 24, 1, 24, 1, 24, 1, 24, 3, 24, 296, 8, 24, 1, 24, 1, 24, 1, 24,
		1, 24, 1, 24, 1, 24, 1, 24, 4, 24, 305, 8, 24, 11, 24, 12, 24, 306, 1,
		24, 1, 24, 3, 24, 311, 8, 24, 1, 25, 1, 25, 4, 25, 315, 8, 25, 11, 25,
		12, 25, 316, 1, 25, 1, 25, 1, 26, 1, 26, 1, 26, 3, 26, 324, 8, 26, 1, 26,
		5, 26, 327, 8, 26, 10, 26, 12, 26, 330, 9, 26, 1, 27, 1, 27, 1, 27, 5,
		27, 335, 8, 27, 10, 27, 12, 27, 338, 9, 27, 1, 27, 1, 27, 1, 28, 1, 28,
		1, 28, 3, 28, 345, 8, 28, 1, 29, 1, 29, 1, 29, 3, 29, 350, 8, 29, 1, 29,
		1, 29, 1, 29, 1, 29, 1, 29, 1, 29, 1, 29, 1, 29, 1, 29, 1, 29, 1, 29, 1,
		29, 3, 29, 364, 8, 29, 1, 30, 1, 30, 1, 30, 5, 30, 369, 8, 30, 10, 30,
		12, 30, 372, 9, 30, 1, 31, 1, 31, 1, 31, 1, 31, 1, 31, 5, 31, 379, 8, 31,
		10, 31, 12, 31, 382, 9, 31, 1, 31, 1, 31, 3, 31, 386, 8, 31, 1, 31, 1,
		31, 1, 31, 1, 31, 3, 31, 392, 8, 31, 1, 31, 5, 31, 395, 8, 31, 10, 31,
		12, 31, 398, 9, 31, 1, 32, 1, 32, 1, 32, 1, 32, 1, 32, 1, 32, 5, 32, 406,
		8, 32, 10, 32, 12, 32, 409, 9, 32, 1, 32, 1, 32, 3, 32, 413, 8, 32, 1,
		33, 1, 33, 1, 33, 1, 33, 1, 33, 1, 33, 1, 33, 1, 33, 3, 33, 423, 8, 33,
		1, 33, 1, 33, 4, 33, 427, 8, 33, 11, 33, 12, 33, 428, 3, 33, 431, 8, 33,
		1, 34, 1, 34, 1, 34, 1, 34, 1, 34, 1, 35, 1, 35, 1, 35, 1, 35, 1, 35, 1,
		36, 1, 36, 1, 36, 1, 36, 1, 36, 1, 36, 3, 36, 449, 8, 36, 1, 36, 1, 36,
		1, 36, 1, 37, 1, 37, 1, 37, 3, 37, 457, 8, 37, 1, 38, 1, 38, 3, 38, 461,
		8, 38, 1, 38, 1, 38, 5, 38, 465, 8, 38, 10, 38, 12, 38, 468, 9, 38, 1,
		39, 1, 39, 3, 39, 472, 8, 39, 1, 39, 1, 39, 5, 39, 476, 8, 39, 10, 39,
		12, 39, 479, 9, 39, 1, 40, 1, 40, 1, 40, 3, 40, 484, 8, 40, 1, 40, 1, 40,
		1, 40, 1, 40, 1, 40, 1, 40, 5, 40, 492, 8, 40, 10, 40, 12, 40, 495, 9,
		40, 1, 40, 1, 40, 1, 41, 1, 41, 1, 41, 1, 41, 1, 41, 1, 41, 1, 41, 1, 41,
		1, 41, 1, 41, 3, 41, 509, 8, 41, 1, 41, 1, 41, 1, 42, 1, 42, 3, 42, 515,
		8, 42, 1, 42, 1, 42, 1, 42, 3, 42, 520, 8, 42, 1, 42, 3, 42, 523, 8, 42,
		1, 42, 1, 42, 1, 42, 3, 42, 528, 8, 42, 1, 42, 3, 42, 531, 8, 42, 1, 42,
		1, 42, 1, 42, 3, 42, 536, 8, 42, 1, 42, 1, 42, 1, 42, 1, 42, 3, 42, 542,
		8, 42, 1, 42, 1, 42, 1, 43, 1, 43, 1, 43, 1, 43, 1, 44, 1, 44, 1, 44, 1,
		44, 3, 44, 554, 8, 44, 1, 44, 1, 44, 3, 44, 558, 8, 44, 1, 44, 1, 44, 1,
		45, 1, 45, 1, 45, 1, 45, 1, 46, 4, 46, 567, 8, 46, 11, 46, 12, 46, 568,
		1, 46, 0, 0, 47, 0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28,
		30, 32, 34, 36, 38, 40, 42, 44, 46, 48, 50, 52, 54, 56, 58, 60, 62, 64,
		66, 68, 70, 72, 74, 76, 78, 80, 82, 84, 86, 88, 90, 92, 0, 32, 1, 0, 1,
		8, 1, 0, 14, 23, 1, 0, 24, 25, 1, 0, 26, 29, 1, 0, 31, 34, 1, 0, 36, 37,
		1, 0, 40, 46, 1, 0, 47, 50, 2, 0, 35, 35, 129, 129, 5, 0, 10, 12, 30, 30,
		35, 35, 51, 56, 128, 130, 1, 0, 55, 56, 2, 0, 51, 52, 129, 129, 3, 0, 35,
		35, 51, 52, 129, 129, 2, 0, 33, 33, 57, 75, 1, 0, 76, 77, 1, 0, 79, 81,
		2, 0, 47, 47, 82, 84, 1, 0, 86, 89, 2, 0, 51, 54, 129, 129, 2, 0, 53, 54,
		129, 129, 5, 0, 33, 33, 47, 47, 51, 54, 57, 91, 129, 129, 2, 0, 31, 31,
		33, 33, 3, 0, 11, 11, 52, 52, 129, 129, 2, 0, 24, 24, 38, 38, 4, 0, 35,
		35, 51, 52, 97, 97, 129, 129, 3, 0, 11, 11, 51, 53, 129, 129, 1, 0, 103,
		107, 1, 0, 108, 111, 1, 0, 112, 116, 1, 0, 117, 118, 1, 0, 120, 123, 1,
		0, 129, 129, 619, 0, 97, 1, 0, 0, 0, 2, 101, 1, 0, 0, 0, 4, 115, 1, 0,
		0, 0, 6, 126, 1, 0, 0, 0, 8, 138, 1, 0, 0, 0, 10, 142, 1, 0, 0, 0, 12,
		145, 1, 0, 0, 0, 14, 151, 1, 0, 0, 0, 16, 160, 1, 0, 0, 0, 18, 164, 1,
		0, 0, 0, 20, 171, 1, 0, 0, 0, 22, 176, 1, 0, 0, 0, 24, 192, 1, 0, 0, 0,
		26, 199, 1, 0, 0, 0, 28, 202, 1, 0, 0, 0, 30, 206, 1, 0, 0, 0, 32, 210,
		1, 0, 0, 0, 34, 212, 1, 0, 0, 0, 36, 219, 1, 0, 0, 0, 38, 242, 1, 0, 0,
		0, 40, 247, 1, 0, 0, 0, 42, 255, 1, 0, 0, 0, 44, 264, 1, 0, 0, 0, 46, 274,
		1, 0, 0, 0, 48, 310, 1, 0, 0, 0, 50, 312, 1, 0, 0, 0, 52, 323, 1, 0, 0,
		0, 54, 331, 1, 0, 0, 0, 56, 344, 1, 0, 0, 0, 58, 363, 1, 0, 0, 0, 60, 365,
		1, 0, 0, 0, 62, 391, 1, 0, 0, 0, 64, 412, 1, 0, 0, 0, 66, 430, 1, 0, 0,
		0, 68, 432, 1, 0, 0, 0, 70, 437, 1, 0, 0, 0, 72, 442, 1, 0, 0, 0, 74, 453,
		1, 0, 0, 0, 76, 460, 1, 0, 0, 0, 78, 471, 1, 0, 0, 0, 80, 480, 1, 0, 0,
		0, 82, 508, 1, 0, 0, 0, 84, 541, 1, 0, 0, 0, 86, 545, 1, 0, 0, 0, 88, 549,
		1, 0, 0, 0, 90, 561, 1, 0, 0, 0, 92, 566, 1, 0, 0, 0, 94, 98, 3, 2, 1,
		0, 95, 98, 3, 80, 40, 0, 96, 98, 3, 84, 42, 0, 97, 94, 1, 0, 0, 0, 97,
		95, 1, 0, 0, 0, 97, 96, 1, 0, 0, 0, 98, 99, 1, 0, 0, 0, 99, 100, 5, 0,
		0, 1, 100, 1, 1, 0, 0, 0, 101, 102, 7, 0, 0, 0, 102, 104, 3, 32, 16, 0,
		103, 105, 3, 4, 2, 0, 104, 103, 1, 0, 0, 0, 104, 105, 1, 0, 0, 0, 105,
		106, 1, 0, 0, 0, 106, 110, 5, 9, 0, 0, 107, 109, 3, 8, 4, 0, 108, 107,
		1, 0, 0, 0, 109, 112, 1, 0, 0, 0, 110, 108, 1, 0, 0, 0, 110, 111, 1, 0,
		0, 0, 111, 113, 1, 0, 0, 0, 112, 110, 1, 0, 0, 0, 113, 114, 5, 130, 0,
		0, 114, 3, 1, 0, 0, 0, 115, 116, 5, 10, 0, 0, 116, 121, 3, 6, 3, 0, 117,
		118, 5, 11, 0, 0, 118, 120, 3, 6, 3, 0, 119, 117, 1, 0, 0, 0, 120, 123,
		1, 0, 0, 0, 121, 119, 1, 0, 0, 0, 121, 122, 1, 0, 0, 0, 122, 124, 1, 0,
		0, 0, 123, 121, 1, 0, 0, 0, 124, 125, 5, 12, 0, 0, 125, 5, 1, 0, 0, 0,
		126, 127, 3, 32, 16, 0, 127, 128, 5, 13, 0, 0, 128, 129, 3, 60, 30, 0,
		129, 7, 1, 0, 0, 0, 130, 139, 3, 10, 5, 0, 131, 139, 3, 12, 6, 0, 132,
		139, 3, 14, 7, 0, 133, 139, 3, 18, 9, 0, 134, 139, 3, 20, 10, 0, 135, 139,
		3, 22, 11, 0, 136, 139, 3, 26, 13, 0, 137, 139, 3, 28, 14, 0, 138, 130,
		1, 0, 0, 0, 138, 131, 1, 0, 0, 0, 138, 132, 1, 0, 0, 0, 138, 133, 1, 0,
		0, 0, 138, 134, 1, 0, 0, 0, 138, 135, 1, 0, 0, 0, 138, 136, 1, 0, 0, 0,
		138, 137, 1, 0, 0, 0, 139, 140, 1, 0, 0, 0, 140, 141, 5, 129, 0, 0, 141,
		9, 1, 0, 0, 0, 142, 143, 7, 1, 0, 0, 143, 144, 3, 60, 30, 0, 144, 11, 1,
		0, 0, 0, 145, 147, 7, 2, 0, 0, 146, 148, 3, 34, 17, 0, 147, 146, 1, 0,
		0, 0, 148, 149, 1, 0, 0, 0, 149, 147, 1, 0, 0, 0, 149, 150, 1, 0, 0, 0,
		150, 13, 1, 0, 0, 0, 151, 152, 7, 3, 0, 0, 152, 155, 3, 16, 8, 0, 153,
		154, 5, 30, 0, 0, 154, 156, 3, 16, 8, 0, 155, 153, 1, 0, 0, 0, 156, 157,
		1, 0, 0, 0, 157, 155, 1, 0, 0, 0, 157, 158, 1, 0, 0, 0, 158, 15, 1, 0,
		0, 0, 159, 161, 3, 34, 17, 0, 160, 159, 1, 0, 0, 0, 161, 162, 1, 0, 0,
		0, 162, 160, 1, 0, 0, 0, 162, 163, 1, 0, 0, 0, 163, 17, 1, 0, 0, 0, 164,
		165, 7, 4, 0, 0, 165, 166, 3, 42, 21, 0, 166, 167, 5, 35, 0, 0, 167, 169,
		3, 40, 20, 0, 168, 170, 3, 46, 23, 0, 169, 168, 1, 0, 0, 0, 169, 170, 1,
		0, 0, 0, 170, 19, 1, 0, 0, 0, 171, 172, 7, 5, 0, 0, 172, 173, 3, 30, 15,
		0, 173, 174, 5, 35, 0, 0, 174, 175, 3, 38, 19, 0, 175, 21, 1, 0, 0, 0,
		176, 177, 5, 38, 0, 0, 177, 189, 3, 34, 17, 0, 178, 187, 5, 39, 0, 0, 179,
		184, 3, 24, 12, 0, 180, 181, 5, 11, 0, 0, 181, 183, 3, 24, 12, 0, 182,
		180, 1, 0, 0, 0, 183, 186, 1, 0, 0, 0, 184, 182, 1, 0, 0, 0, 184, 185,
		1, 0, 0, 0, 185, 188, 1, 0, 0, 0, 186, 184, 1, 0, 0, 0, 187, 179, 1, 0,
		0, 0, 187, 188, 1, 0, 0, 0, 188, 190, 1, 0, 0, 0, 189, 178, 1, 0, 0, 0,
		189, 190, 1, 0, 0, 0, 190, 23, 1, 0, 0, 0, 191, 193, 3, 32, 16, 0, 192,
		191, 1, 0, 0, 0, 193, 194, 1, 0, 0, 0, 194, 192, 1, 0, 0, 0, 194, 195,
		1, 0, 0, 0, 195, 196, 1, 0, 0, 0, 196, 197, 5, 35, 0, 0, 197, 198, 3, 38,
		19, 0, 198, 25, 1, 0, 0, 0, 199, 200, 7, 6, 0, 0, 200, 201, 5, 128, 0,
		0, 201, 27, 1, 0, 0, 0, 202, 203, 7, 7, 0, 0, 203, 204, 5, 128, 0, 0, 204,
		29, 1, 0, 0, 0, 205, 207, 8, 8, 0, 0, 206, 205, 1, 0, 0, 0, 207, 208, 1,
		0, 0, 0, 208, 206, 1, 0, 0, 0, 208, 209, 1, 0, 0, 0, 209, 31, 1, 0, 0,
		0, 210, 211, 8, 9, 0, 0, 211, 33, 1, 0, 0, 0, 212, 216, 3, 32, 16, 0, 213,
		215, 3, 36, 18, 0, 214, 213, 1, 0, 0, 0, 215, 218, 1, 0, 0, 0, 216, 214,
		1, 0, 0, 0, 216, 217, 1, 0, 0, 0, 217, 35, 1, 0, 0, 0, 218, 216, 1, 0,
		0, 0, 219, 220, 5, 10, 0, 0, 220, 225, 3, 34, 17, 0, 221, 222, 5, 11, 0,
		0, 222, 224, 3, 34, 17, 0, 223, 221, 1, 0, 0, 0, 224, 227, 1, 0, 0, 0,
		225, 223, 1, 0, 0, 0, 225, 226, 1, 0, 0, 0, 226, 228, 1, 0, 0, 0, 227,
		225, 1, 0, 0, 0, 228, 229, 5, 12, 0, 0, 229, 37, 1, 0, 0, 0, 230, 243,
		3, 34, 17, 0, 231, 232, 5, 53, 0, 0, 232, 237, 3, 34, 17, 0, 233, 234,
		5, 11, 0, 0, 234, 236, 3, 34, 17, 0, 235, 233, 1, 0, 0, 0, 236, 239, 1,
		0, 0, 0, 237, 235, 1, 0, 0, 0, 237, 238, 1, 0, 0, 0, 238, 240, 1, 0, 0,
		0, 239, 237, 1, 0, 0, 0, 240, 241, 5, 54, 0, 0, 241, 243, 1, 0, 0, 0, 242,
		230, 1, 0, 0, 0, 242, 231, 1, 0, 0, 0, 243, 39, 1, 0, 0, 0, 244, 246, 3,
		38, 19, 0, 245, 244, 1, 0, 0, 0, 246, 249, 1, 0, 0, 0, 247, 245, 1, 0,
		0, 0, 247, 248, 1, 0, 0, 0, 248, 250, 1, 0, 0, 0, 249, 247, 1, 0, 0, 0,
		250, 251, 7, 10, 0, 0, 251, 252, 3, 38, 19, 0, 252, 41, 1, 0, 0, 0, 253,
		256, 8, 11, 0, 0, 254, 256, 3, 44, 22, 0, 255, 253, 1, 0, 0, 0, 255, 254,
		1, 0, 0, 0, 256, 261, 1, 0, 0, 0, 257, 260, 8, 12, 0, 0, 258, 260, 3, 44,
		22, 0, 259, 257, 1, 0, 0, 0, 259, 258, 1, 0, 0, 0, 260, 263, 1, 0, 0, 0,
		261, 259, 1, 0, 0, 0, 261, 262, 1, 0, 0, 0, 262, 43, 1, 0, 0, 0, 263, 261,
		1, 0, 0, 0, 264, 269, 5, 51, 0, 0, 265, 268, 8, 11, 0, 0, 266, 268, 3,
		44, 22, 0, 267, 265, 1, 0, 0, 0, 267, 266, 1, 0, 0, 0, 268, 271, 1, 0,
		0, 0, 269, 267, 1, 0, 0, 0, 269, 270, 1, 0, 0, 0, 270, 272, 1, 0, 0, 0,
		271, 269, 1, 0, 0, 0, 272, 273, 5, 52, 0, 0, 273, 45, 1, 0, 0, 0, 274,
		278, 5, 53, 0, 0, 275, 277, 3, 48, 24, 0, 276, 275, 1, 0, 0, 0, 277, 280,
		1, 0, 0, 0, 278, 276, 1, 0, 0, 0, 278, 279, 1, 0, 0, 0, 279, 281, 1, 0,
		0, 0, 280, 278, 1, 0, 0, 0, 281, 282, 5, 54, 0, 0, 282, 47, 1, 0, 0, 0,
		283, 311, 7, 13, 0, 0, 284, 286, 7, 14, 0, 0, 285, 284, 1, 0, 0, 0, 285,
		286, 1, 0, 0, 0, 286, 287, 1, 0, 0, 0, 287, 288, 5, 78, 0, 0, 288, 311,
		3, 52, 26, 0, 289, 290, 7, 15, 0, 0, 290, 311, 5, 126, 0, 0, 291, 292,
		7, 16, 0, 0, 292, 311, 3, 50, 25, 0, 293, 295, 5, 85, 0, 0, 294, 296, 3,
		50, 25, 0, 295, 294, 1, 0, 0, 0, 295, 296, 1, 0, 0, 0, 296, 311, 1, 0,
		0, 0, 297, 298, 7, 17, 0, 0, 298, 311, 3, 44, 22, 0, 299, 300, 5, 90, 0,
		0, 300, 311, 5, 127, 0, 0, 301, 302, 5, 91, 0, 0, 302, 304, 5, 51, 0, 0,
		303, 305, 3, 58, 29, 0, 304, 303, 1, 0, 0, 0, 305, 306, 1, 0, 0, 0, 306,
		304, 1, 0, 0, 0, 306, 307, 1, 0, 0, 0, 307, 308, 1, 0, 0, 0, 308, 309,
		5, 52, 0, 0, 309, 311, 1, 0, 0, 0, 310, 283, 1, 0, 0, 0, 310, 285, 1, 0,
		0, 0, 310, 289, 1, 0, 0, 0, 310, 291, 1, 0, 0, 0, 310, 293, 1, 0, 0, 0,
		310, 297, 1, 0, 0, 0, 310, 299, 1, 0, 0, 0, 310, 301, 1, 0, 0, 0, 311,
		49, 1, 0, 0, 0, 312, 314, 5, 51, 0, 0, 313, 315, 5, 126, 0, 0, 314, 313,
		1, 0, 0, 0, 315, 316, 1, 0, 0, 0, 316, 314, 1, 0, 0, 0, 316, 317, 1, 0,
		0, 0, 317, 318, 1, 0, 0, 0, 318, 319, 5, 52, 0, 0, 319, 51, 1, 0, 0, 0,
		320, 324, 8, 18, 0, 0, 321, 324, 3, 44, 22, 0, 322, 324, 3, 54, 27, 0,
		323, 320, 1, 0, 0, 0, 323, 321, 1, 0, 0, 0, 323, 322, 1, 0, 0, 0, 324,
		328, 1, 0, 0, 0, 325, 327, 3, 56, 28, 0, 326, 325, 1, 0, 0, 0, 327, 330,
		1, 0, 0, 0, 328, 326, 1, 0, 0, 0, 328, 329, 1, 0, 0, 0, 329, 53, 1, 0,
		0, 0, 330, 328, 1, 0, 0, 0, 331, 336, 5, 53, 0, 0, 332, 335, 8, 19, 0,
		0, 333, 335, 3, 54, 27, 0, 334, 332, 1, 0, 0, 0, 334, 333, 1, 0, 0, 0,
		335, 338, 1, 0, 0, 0, 336, 334, 1, 0, 0, 0, 336, 337, 1, 0, 0, 0, 337,
		339, 1, 0, 0, 0, 338, 336, 1, 0, 0, 0, 339, 340, 5, 54, 0, 0, 340, 55,
		1, 0, 0, 0, 341, 345, 3, 44, 22, 0, 342, 345, 3, 54, 27, 0, 343, 345, 8,
		20, 0, 0, 344, 341, 1, 0, 0, 0, 344, 342, 1, 0, 0, 0, 344, 343, 1, 0, 0,
		0, 345, 57, 1, 0, 0, 0, 346, 347, 5, 92, 0, 0, 347, 349, 3, 32, 16, 0,
		348, 350, 3, 44, 22, 0, 349, 348, 1, 0, 0, 0, 349, 350, 1, 0, 0, 0, 350,
		364, 1, 0, 0, 0, 351, 352, 5, 93, 0, 0, 352, 353, 3, 32, 16, 0, 353, 354,
		3, 44, 22, 0, 354, 364, 1, 0, 0, 0, 355, 356, 5, 94, 0, 0, 356, 357, 3,
		32, 16, 0, 357, 358, 5, 51, 0, 0, 358, 359, 3, 42, 21, 0, 359, 360, 5,
		35, 0, 0, 360, 361, 3, 40, 20, 0, 361, 362, 5, 52, 0, 0, 362, 364, 1, 0,
		0, 0, 363, 346, 1, 0, 0, 0, 363, 351, 1, 0, 0, 0, 363, 355, 1, 0, 0, 0,
		364, 59, 1, 0, 0, 0, 365, 370, 3, 62, 31, 0, 366, 367, 5, 95, 0, 0, 367,
		369, 3, 62, 31, 0, 368, 366, 1, 0, 0, 0, 369, 372, 1, 0, 0, 0, 370, 368,
		1, 0, 0, 0, 370, 371, 1, 0, 0, 0, 371, 61, 1, 0, 0, 0, 372, 370, 1, 0,
		0, 0, 373, 385, 3, 32, 16, 0, 374, 375, 5, 53, 0, 0, 375, 380, 3, 60, 30,
		0, 376, 377, 5, 11, 0, 0, 377, 379, 3, 34, 17, 0, 378, 376, 1, 0, 0, 0,
		379, 382, 1, 0, 0, 0, 380, 378, 1, 0, 0, 0, 380, 381, 1, 0, 0, 0, 381,
		383, 1, 0, 0, 0, 382, 380, 1, 0, 0, 0, 383, 384, 5, 54, 0, 0, 384, 386,
		1, 0, 0, 0, 385, 374, 1, 0, 0, 0, 385, 386, 1, 0, 0, 0, 386, 392, 1, 0,
		0, 0, 387, 388, 5, 51, 0, 0, 388, 389, 3, 60, 30, 0, 389, 390, 5, 52, 0,
		0, 390, 392, 1, 0, 0, 0, 391, 373, 1, 0, 0, 0, 391, 387, 1, 0, 0, 0, 392,
		396, 1, 0, 0, 0, 393, 395, 3, 64, 32, 0, 394, 393, 1, 0, 0, 0, 395, 398,
		1, 0, 0, 0, 396, 394, 1, 0, 0, 0, 396, 397, 1, 0, 0, 0, 397, 63, 1, 0,
		0, 0, 398, 396, 1, 0, 0, 0, 399, 413, 3, 36, 18, 0, 400, 401, 5, 96, 0,
		0, 401, 402, 5, 51, 0, 0, 402, 407, 3, 66, 33, 0, 403, 404, 5, 11, 0, 0,
		404, 406, 3, 66, 33, 0, 405, 403, 1, 0, 0, 0, 406, 409, 1, 0, 0, 0, 407,
		405, 1, 0, 0, 0, 407, 408, 1, 0, 0, 0, 408, 410, 1, 0, 0, 0, 409, 407,
		1, 0, 0, 0, 410, 411, 5, 52, 0, 0, 411, 413, 1, 0, 0, 0, 412, 399, 1, 0,
		0, 0, 412, 400, 1, 0, 0, 0, 413, 65, 1, 0, 0, 0, 414, 431, 3, 68, 34, 0,
		415, 431, 3, 72, 36, 0, 416, 431, 3, 70, 35, 0, 417, 418, 7, 21, 0, 0,
		418, 419, 3, 74, 37, 0, 419, 420, 5, 97, 0, 0, 420, 422, 3, 78, 39, 0,
		421, 423, 3, 46, 23, 0, 422, 421, 1, 0, 0, 0, 422, 423, 1, 0, 0, 0, 423,
		431, 1, 0, 0, 0, 424, 426, 5, 47, 0, 0, 425, 427, 8, 22, 0, 0, 426, 425,
		1, 0, 0, 0, 427, 428, 1, 0, 0, 0, 428, 426, 1, 0, 0, 0, 428, 429, 1, 0,
		0, 0, 429, 431, 1, 0, 0, 0, 430, 414, 1, 0, 0, 0, 430, 415, 1, 0, 0, 0,
		430, 416, 1, 0, 0, 0, 430, 417, 1, 0, 0, 0, 430, 424, 1, 0, 0, 0, 431,
		67, 1, 0, 0, 0, 432, 433, 7, 23, 0, 0, 433, 434, 3, 34, 17, 0, 434, 435,
		5, 97, 0, 0, 435, 436, 3, 34, 17, 0, 436, 69, 1, 0, 0, 0, 437, 438, 5,
		98, 0, 0, 438, 439, 3, 32, 16, 0, 439, 440, 5, 97, 0, 0, 440, 441, 3, 32,
		16, 0, 441, 71, 1, 0, 0, 0, 442, 443, 5, 99, 0, 0, 443, 448, 3, 34, 17,
		0, 444, 445, 5, 35, 0, 0, 445, 449, 3, 38, 19, 0, 446, 447, 5, 100, 0,
		0, 447, 449, 3, 34, 17, 0, 448, 444, 1, 0, 0, 0, 448, 446, 1, 0, 0, 0,
		448, 449, 1, 0, 0, 0, 449, 450, 1, 0, 0, 0, 450, 451, 5, 97, 0, 0, 451,
		452, 3, 32, 16, 0, 452, 73, 1, 0, 0, 0, 453, 456, 3, 76, 38, 0, 454, 455,
		5, 35, 0, 0, 455, 457, 3, 40, 20, 0, 456, 454, 1, 0, 0, 0, 456, 457, 1,
		0, 0, 0, 457, 75, 1, 0, 0, 0, 458, 461, 8, 11, 0, 0, 459, 461, 3, 44, 22,
		0, 460, 458, 1, 0, 0, 0, 460, 459, 1, 0, 0, 0, 461, 466, 1, 0, 0, 0, 462,
		465, 8, 24, 0, 0, 463, 465, 3, 44, 22, 0, 464, 462, 1, 0, 0, 0, 464, 463,
		1, 0, 0, 0, 465, 468, 1, 0, 0, 0, 466, 464, 1, 0, 0, 0, 466, 467, 1, 0,
		0, 0, 467, 77, 1, 0, 0, 0, 468, 466, 1, 0, 0, 0, 469, 472, 8, 11, 0, 0,
		470, 472, 3, 44, 22, 0, 471, 469, 1, 0, 0, 0, 471, 470, 1, 0, 0, 0, 472,
		477, 1, 0, 0, 0, 473, 476, 8, 25, 0, 0, 474, 476, 3, 44, 22, 0, 475, 473,
		1, 0, 0, 0, 475, 474, 1, 0, 0, 0, 476, 479, 1, 0, 0, 0, 477, 475, 1, 0,
		0, 0, 477, 478, 1, 0, 0, 0, 478, 79, 1, 0, 0, 0, 479, 477, 1, 0, 0, 0,
		480, 481, 5, 101, 0, 0, 481, 483, 3, 32, 16, 0, 482, 484, 3, 4, 2, 0, 483,
		482, 1, 0, 0, 0, 483, 484, 1, 0, 0, 0, 484, 485, 1, 0, 0, 0, 485, 486,
		5, 102, 0, 0, 486, 487, 3, 60, 30, 0, 487, 488, 5, 97, 0, 0, 488, 489,
		3, 60, 30, 0, 489, 493, 5, 9, 0, 0, 490, 492, 3, 82, 41, 0, 491, 490, 1,
		0, 0, 0, 492, 495, 1, 0, 0, 0, 493, 491, 1, 0, 0, 0, 493, 494, 1, 0, 0,
		0, 494, 496, 1, 0, 0, 0, 495, 493, 1, 0, 0, 0, 496, 497, 5, 130, 0, 0,
		497, 81, 1, 0, 0, 0, 498, 509, 3, 68, 34, 0, 499, 509, 3, 72, 36, 0, 500,
		509, 3, 70, 35, 0, 501, 509, 3, 20, 10, 0, 502, 509, 3, 28, 14, 0, 503,
		504, 7, 21, 0, 0, 504, 505, 3, 74, 37, 0, 505, 506, 5, 97, 0, 0, 506, 507,
		3, 92, 46, 0, 507, 509, 1, 0, 0, 0, 508, 498, 1, 0, 0, 0, 508, 499, 1,
		0, 0, 0, 508, 500, 1, 0, 0, 0, 508, 501, 1, 0, 0, 0, 508, 502, 1, 0, 0,
		0, 508, 503, 1, 0, 0, 0, 509, 510, 1, 0, 0, 0, 510, 511, 5, 129, 0, 0,
		511, 83, 1, 0, 0, 0, 512, 514, 7, 26, 0, 0, 513, 515, 3, 90, 45, 0, 514,
		513, 1, 0, 0, 0, 514, 515, 1, 0, 0, 0, 515, 516, 1, 0, 0, 0, 516, 542,
		3, 92, 46, 0, 517, 519, 7, 27, 0, 0, 518, 520, 3, 86, 43, 0, 519, 518,
		1, 0, 0, 0, 519, 520, 1, 0, 0, 0, 520, 522, 1, 0, 0, 0, 521, 523, 3, 90,
		45, 0, 522, 521, 1, 0, 0, 0, 522, 523, 1, 0, 0, 0, 523, 524, 1, 0, 0, 0,
		524, 542, 3, 92, 46, 0, 525, 527, 7, 28, 0, 0, 526, 528, 3, 88, 44, 0,
		527, 526, 1, 0, 0, 0, 527, 528, 1, 0, 0, 0, 528, 530, 1, 0, 0, 0, 529,
		531, 3, 90, 45, 0, 530, 529, 1, 0, 0, 0, 530, 531, 1, 0, 0, 0, 531, 532,
		1, 0, 0, 0, 532, 542, 3, 92, 46, 0, 533, 535, 7, 29, 0, 0, 534, 536, 5,
		126, 0, 0, 535, 534, 1, 0, 0, 0, 535, 536, 1, 0, 0, 0, 536, 542, 1, 0,
		0, 0, 537, 538, 5, 119, 0, 0, 538, 542, 3, 60, 30, 0, 539, 540, 7, 30,
		0, 0, 540, 542, 3, 92, 46, 0, 541, 512, 1, 0, 0, 0, 541, 517, 1, 0, 0,
		0, 541, 525, 1, 0, 0, 0, 541, 533, 1, 0, 0, 0, 541, 537, 1, 0, 0, 0, 541,
		539, 1, 0, 0, 0, 542, 543, 1, 0, 0, 0, 543, 544, 5, 129, 0, 0, 544, 85,
		1, 0, 0, 0, 545, 546, 5, 53, 0, 0, 546, 547, 5, 126, 0, 0, 547, 548, 5,
		54, 0, 0, 548, 87, 1, 0, 0, 0, 549, 557, 5, 53, 0, 0, 550, 553, 5, 126,
		0, 0, 551, 552, 5, 11, 0, 0, 552, 554, 5, 126, 0, 0, 553, 551, 1, 0, 0,
		0, 553, 554, 1, 0, 0, 0, 554, 558, 1, 0, 0, 0, 555, 556, 5, 11, 0, 0, 556,
		558, 5, 126, 0, 0, 557, 550, 1, 0, 0, 0, 557, 555, 1, 0, 0, 0, 558, 559,
		1, 0, 0, 0, 559, 560, 5, 54, 0, 0, 560, 89, 1, 0, 0, 0, 561, 562, 5, 124,
		0, 0, 562, 563, 3, 60, 30, 0, 563, 564, 5, 35, 0, 0, 564, 91, 1, 0, 0,
		0, 565, 567, 8, 31, 0, 0, 566, 565, 1, 0, 0, 0, 567, 568, 1, 0, 0, 0, 568,
		566, 1, 0, 0, 0, 568, 569, 1, 0, 0, 0, 569, 93, 1, 0, 0, 0, 68, 97, 104,
		110, 121, 138, 149, 157, 162, 169, 184, 187, 189, 194, 208, 216, 225, 237,
		242, 247, 255, 259, 261, 267, 269, 278, 285, 295, 306, 310, 316, 323, 328,
		334, 336, 344, 349, 363, 370, 380, 385, 391, 396, 407, 412, 422, 428, 430,
		448, 456, 460, 464, 466, 471, 475, 477, 483, 493, 508, 514, 519, 522, 527,
		530, 535, 541, 553, 557, 568,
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
	MaudeParserWORD   = 125
	MaudeParserNUMBER = 126
	MaudeParserSTRING = 127
	MaudeParserTERMS  = 128
	MaudeParserEND    = 129
	MaudeParserCLOSE  = 130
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
	MaudeParserRULE_expression    = 30
	MaudeParserRULE_summand       = 31
	MaudeParserRULE_suffix        = 32
	MaudeParserRULE_renaming      = 33
	MaudeParserRULE_sortMapping   = 34
	MaudeParserRULE_labelMapping  = 35
	MaudeParserRULE_fieldMapping  = 36
	MaudeParserRULE_opSource      = 37
	MaudeParserRULE_opPattern     = 38
	MaudeParserRULE_opTarget      = 39
	MaudeParserRULE_view          = 40
	MaudeParserRULE_mapping       = 41
	MaudeParserRULE_command       = 42
	MaudeParserRULE_limit         = 43
	MaudeParserRULE_limits        = 44
	MaudeParserRULE_scope         = 45
	MaudeParserRULE_run           = 46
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
	p.SetState(97)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case MaudeParserT__0, MaudeParserT__1, MaudeParserT__2, MaudeParserT__3, MaudeParserT__4, MaudeParserT__5, MaudeParserT__6, MaudeParserT__7:
		{
			p.SetState(94)
			p.Module()
		}

	case MaudeParserT__100:
		{
			p.SetState(95)
			p.View()
		}

	case MaudeParserT__102, MaudeParserT__103, MaudeParserT__104, MaudeParserT__105, MaudeParserT__106, MaudeParserT__107, MaudeParserT__108, MaudeParserT__109, MaudeParserT__110, MaudeParserT__111, MaudeParserT__112, MaudeParserT__113, MaudeParserT__114, MaudeParserT__115, MaudeParserT__116, MaudeParserT__117, MaudeParserT__118, MaudeParserT__119, MaudeParserT__120, MaudeParserT__121, MaudeParserT__122:
		{
			p.SetState(96)
			p.Command()
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	{
		p.SetState(99)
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
		p.SetState(101)

		var _lt = p.GetTokenStream().LT(1)

		localctx.(*ModuleContext).keyword = _lt

		_la = p.GetTokenStream().LA(1)

		if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&510) != 0) {
			var _ri = p.GetErrorHandler().RecoverInline(p)

			localctx.(*ModuleContext).keyword = _ri
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	{
		p.SetState(102)
		p.Name()
	}
	p.SetState(104)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == MaudeParserT__9 {
		{
			p.SetState(103)
			p.Parameters()
		}

	}
	{
		p.SetState(106)
		p.Match(MaudeParserT__8)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(110)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&2251214624374784) != 0 {
		{
			p.SetState(107)
			p.Declaration()
		}

		p.SetState(112)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(113)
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
		p.SetState(115)
		p.Match(MaudeParserT__9)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(116)
		p.Parameter()
	}
	p.SetState(121)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == MaudeParserT__10 {
		{
			p.SetState(117)
			p.Match(MaudeParserT__10)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(118)
			p.Parameter()
		}

		p.SetState(123)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(124)
		p.Match(MaudeParserT__11)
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
		p.SetState(126)
		p.Name()
	}
	{
		p.SetState(127)
		p.Match(MaudeParserT__12)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(128)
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
	p.SetState(138)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case MaudeParserT__13, MaudeParserT__14, MaudeParserT__15, MaudeParserT__16, MaudeParserT__17, MaudeParserT__18, MaudeParserT__19, MaudeParserT__20, MaudeParserT__21, MaudeParserT__22:
		{
			p.SetState(130)
			p.Importation()
		}

	case MaudeParserT__23, MaudeParserT__24:
		{
			p.SetState(131)
			p.Sorts()
		}

	case MaudeParserT__25, MaudeParserT__26, MaudeParserT__27, MaudeParserT__28:
		{
			p.SetState(132)
			p.Subsorts()
		}

	case MaudeParserT__30, MaudeParserT__31, MaudeParserT__32, MaudeParserT__33:
		{
			p.SetState(133)
			p.Operators()
		}

	case MaudeParserT__35, MaudeParserT__36:
		{
			p.SetState(134)
			p.Variables()
		}

	case MaudeParserT__37:
		{
			p.SetState(135)
			p.Class()
		}

	case MaudeParserT__39, MaudeParserT__40, MaudeParserT__41, MaudeParserT__42, MaudeParserT__43, MaudeParserT__44, MaudeParserT__45:
		{
			p.SetState(136)
			p.Statement()
		}

	case MaudeParserT__46, MaudeParserT__47, MaudeParserT__48, MaudeParserT__49:
		{
			p.SetState(137)
			p.Strategy()
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	{
		p.SetState(140)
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
		p.SetState(142)
		_la = p.GetTokenStream().LA(1)

		if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&16760832) != 0) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	{
		p.SetState(143)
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
		p.SetState(145)
		_la = p.GetTokenStream().LA(1)

		if !(_la == MaudeParserT__23 || _la == MaudeParserT__24) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	p.SetState(147)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ok := true; ok; ok = ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-141863423695657986) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&-1) != 0) {
		{
			p.SetState(146)
			p.Sort()
		}

		p.SetState(149)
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
		p.SetState(151)
		_la = p.GetTokenStream().LA(1)

		if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1006632960) != 0) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	{
		p.SetState(152)
		p.SortList()
	}
	p.SetState(155)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ok := true; ok; ok = _la == MaudeParserT__29 {
		{
			p.SetState(153)
			p.Match(MaudeParserT__29)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(154)
			p.SortList()
		}

		p.SetState(157)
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
	p.SetState(160)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ok := true; ok; ok = ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-141863423695657986) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&-1) != 0) {
		{
			p.SetState(159)
			p.Sort()
		}

		p.SetState(162)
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
		p.SetState(164)
		_la = p.GetTokenStream().LA(1)

		if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&32212254720) != 0) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	{
		p.SetState(165)
		p.OpName()
	}
	{
		p.SetState(166)
		p.Match(MaudeParserT__34)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(167)
		p.Rank()
	}
	p.SetState(169)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == MaudeParserT__52 {
		{
			p.SetState(168)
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
		p.SetState(171)
		_la = p.GetTokenStream().LA(1)

		if !(_la == MaudeParserT__35 || _la == MaudeParserT__36) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	{
		p.SetState(172)
		p.VariableNames()
	}
	{
		p.SetState(173)
		p.Match(MaudeParserT__34)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(174)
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
		p.SetState(176)
		p.Match(MaudeParserT__37)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(177)
		p.Sort()
	}
	p.SetState(189)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == MaudeParserT__38 {
		{
			p.SetState(178)
			p.Match(MaudeParserT__38)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(187)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-141863423695657986) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&-1) != 0) {
			{
				p.SetState(179)
				p.Field()
			}
			p.SetState(184)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == MaudeParserT__10 {
				{
					p.SetState(180)
					p.Match(MaudeParserT__10)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(181)
					p.Field()
				}

				p.SetState(186)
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
	p.SetState(192)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ok := true; ok; ok = ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-141863423695657986) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&-1) != 0) {
		{
			p.SetState(191)
			p.Name()
		}

		p.SetState(194)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(196)
		p.Match(MaudeParserT__34)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(197)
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
		p.SetState(199)
		_la = p.GetTokenStream().LA(1)

		if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&139637976727552) != 0) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	{
		p.SetState(200)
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
		p.SetState(202)
		_la = p.GetTokenStream().LA(1)

		if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&2111062325329920) != 0) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	{
		p.SetState(203)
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
	p.SetState(206)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ok := true; ok; ok = ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-34359738370) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&-1) != 0) || _la == MaudeParserTERMS || _la == MaudeParserCLOSE {
		{
			p.SetState(205)
			_la = p.GetTokenStream().LA(1)

			if _la <= 0 || _la == MaudeParserT__34 || _la == MaudeParserEND {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

		p.SetState(208)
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
		p.SetState(210)
		_la = p.GetTokenStream().LA(1)

		if _la <= 0 || ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&141863423695657984) != 0) || ((int64((_la-128)) & ^0x3f) == 0 && ((int64(1)<<(_la-128))&7) != 0) {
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
		p.SetState(212)
		p.Name()
	}
	p.SetState(216)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == MaudeParserT__9 {
		{
			p.SetState(213)
			p.Arguments()
		}

		p.SetState(218)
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
		p.SetState(219)
		p.Match(MaudeParserT__9)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(220)
		p.Sort()
	}
	p.SetState(225)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == MaudeParserT__10 {
		{
			p.SetState(221)
			p.Match(MaudeParserT__10)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(222)
			p.Sort()
		}

		p.SetState(227)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(228)
		p.Match(MaudeParserT__11)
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

	p.SetState(242)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case MaudeParserT__0, MaudeParserT__1, MaudeParserT__2, MaudeParserT__3, MaudeParserT__4, MaudeParserT__5, MaudeParserT__6, MaudeParserT__7, MaudeParserT__8, MaudeParserT__12, MaudeParserT__13, MaudeParserT__14, MaudeParserT__15, MaudeParserT__16, MaudeParserT__17, MaudeParserT__18, MaudeParserT__19, MaudeParserT__20, MaudeParserT__21, MaudeParserT__22, MaudeParserT__23, MaudeParserT__24, MaudeParserT__25, MaudeParserT__26, MaudeParserT__27, MaudeParserT__28, MaudeParserT__30, MaudeParserT__31, MaudeParserT__32, MaudeParserT__33, MaudeParserT__35, MaudeParserT__36, MaudeParserT__37, MaudeParserT__38, MaudeParserT__39, MaudeParserT__40, MaudeParserT__41, MaudeParserT__42, MaudeParserT__43, MaudeParserT__44, MaudeParserT__45, MaudeParserT__46, MaudeParserT__47, MaudeParserT__48, MaudeParserT__49, MaudeParserT__56, MaudeParserT__57, MaudeParserT__58, MaudeParserT__59, MaudeParserT__60, MaudeParserT__61, MaudeParserT__62, MaudeParserT__63, MaudeParserT__64, MaudeParserT__65, MaudeParserT__66, MaudeParserT__67, MaudeParserT__68, MaudeParserT__69, MaudeParserT__70, MaudeParserT__71, MaudeParserT__72, MaudeParserT__73, MaudeParserT__74, MaudeParserT__75, MaudeParserT__76, MaudeParserT__77, MaudeParserT__78, MaudeParserT__79, MaudeParserT__80, MaudeParserT__81, MaudeParserT__82, MaudeParserT__83, MaudeParserT__84, MaudeParserT__85, MaudeParserT__86, MaudeParserT__87, MaudeParserT__88, MaudeParserT__89, MaudeParserT__90, MaudeParserT__91, MaudeParserT__92, MaudeParserT__93, MaudeParserT__94, MaudeParserT__95, MaudeParserT__96, MaudeParserT__97, MaudeParserT__98, MaudeParserT__99, MaudeParserT__100, MaudeParserT__101, MaudeParserT__102, MaudeParserT__103, MaudeParserT__104, MaudeParserT__105, MaudeParserT__106, MaudeParserT__107, MaudeParserT__108, MaudeParserT__109, MaudeParserT__110, MaudeParserT__111, MaudeParserT__112, MaudeParserT__113, MaudeParserT__114, MaudeParserT__115, MaudeParserT__116, MaudeParserT__117, MaudeParserT__118, MaudeParserT__119, MaudeParserT__120, MaudeParserT__121, MaudeParserT__122, MaudeParserT__123, MaudeParserWORD, MaudeParserNUMBER, MaudeParserSTRING:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(230)
			p.Sort()
		}

	case MaudeParserT__52:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(231)

			var _m = p.Match(MaudeParserT__52)

			localctx.(*SortOrKindContext).kind = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(232)
			p.Sort()
		}
		p.SetState(237)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == MaudeParserT__10 {
			{
				p.SetState(233)
				p.Match(MaudeParserT__10)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(234)
				p.Sort()
			}

			p.SetState(239)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(240)
			p.Match(MaudeParserT__53)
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
	p.SetState(247)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-132856224440916994) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&-1) != 0) {
		{
			p.SetState(244)

			var _x = p.SortOrKind()

			localctx.(*RankContext)._sortOrKind = _x
		}
		localctx.(*RankContext).domain = append(localctx.(*RankContext).domain, localctx.(*RankContext)._sortOrKind)

		p.SetState(249)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(250)

		var _lt = p.GetTokenStream().LT(1)

		localctx.(*RankContext).arrow = _lt

		_la = p.GetTokenStream().LA(1)

		if !(_la == MaudeParserT__54 || _la == MaudeParserT__55) {
			var _ri = p.GetErrorHandler().RecoverInline(p)

			localctx.(*RankContext).arrow = _ri
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	{
		p.SetState(251)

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
	p.SetState(255)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case MaudeParserT__0, MaudeParserT__1, MaudeParserT__2, MaudeParserT__3, MaudeParserT__4, MaudeParserT__5, MaudeParserT__6, MaudeParserT__7, MaudeParserT__8, MaudeParserT__9, MaudeParserT__10, MaudeParserT__11, MaudeParserT__12, MaudeParserT__13, MaudeParserT__14, MaudeParserT__15, MaudeParserT__16, MaudeParserT__17, MaudeParserT__18, MaudeParserT__19, MaudeParserT__20, MaudeParserT__21, MaudeParserT__22, MaudeParserT__23, MaudeParserT__24, MaudeParserT__25, MaudeParserT__26, MaudeParserT__27, MaudeParserT__28, MaudeParserT__29, MaudeParserT__30, MaudeParserT__31, MaudeParserT__32, MaudeParserT__33, MaudeParserT__34, MaudeParserT__35, MaudeParserT__36, MaudeParserT__37, MaudeParserT__38, MaudeParserT__39, MaudeParserT__40, MaudeParserT__41, MaudeParserT__42, MaudeParserT__43, MaudeParserT__44, MaudeParserT__45, MaudeParserT__46, MaudeParserT__47, MaudeParserT__48, MaudeParserT__49, MaudeParserT__52, MaudeParserT__53, MaudeParserT__54, MaudeParserT__55, MaudeParserT__56, MaudeParserT__57, MaudeParserT__58, MaudeParserT__59, MaudeParserT__60, MaudeParserT__61, MaudeParserT__62, MaudeParserT__63, MaudeParserT__64, MaudeParserT__65, MaudeParserT__66, MaudeParserT__67, MaudeParserT__68, MaudeParserT__69, MaudeParserT__70, MaudeParserT__71, MaudeParserT__72, MaudeParserT__73, MaudeParserT__74, MaudeParserT__75, MaudeParserT__76, MaudeParserT__77, MaudeParserT__78, MaudeParserT__79, MaudeParserT__80, MaudeParserT__81, MaudeParserT__82, MaudeParserT__83, MaudeParserT__84, MaudeParserT__85, MaudeParserT__86, MaudeParserT__87, MaudeParserT__88, MaudeParserT__89, MaudeParserT__90, MaudeParserT__91, MaudeParserT__92, MaudeParserT__93, MaudeParserT__94, MaudeParserT__95, MaudeParserT__96, MaudeParserT__97, MaudeParserT__98, MaudeParserT__99, MaudeParserT__100, MaudeParserT__101, MaudeParserT__102, MaudeParserT__103, MaudeParserT__104, MaudeParserT__105, MaudeParserT__106, MaudeParserT__107, MaudeParserT__108, MaudeParserT__109, MaudeParserT__110, MaudeParserT__111, MaudeParserT__112, MaudeParserT__113, MaudeParserT__114, MaudeParserT__115, MaudeParserT__116, MaudeParserT__117, MaudeParserT__118, MaudeParserT__119, MaudeParserT__120, MaudeParserT__121, MaudeParserT__122, MaudeParserT__123, MaudeParserWORD, MaudeParserNUMBER, MaudeParserSTRING, MaudeParserTERMS, MaudeParserCLOSE:
		{
			p.SetState(253)
			_la = p.GetTokenStream().LA(1)

			if _la <= 0 || _la == MaudeParserT__50 || _la == MaudeParserT__51 || _la == MaudeParserEND {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	case MaudeParserT__50:
		{
			p.SetState(254)
			p.Group()
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	p.SetState(261)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-4503633987108866) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&-1) != 0) || _la == MaudeParserTERMS || _la == MaudeParserCLOSE {
		p.SetState(259)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case MaudeParserT__0, MaudeParserT__1, MaudeParserT__2, MaudeParserT__3, MaudeParserT__4, MaudeParserT__5, MaudeParserT__6, MaudeParserT__7, MaudeParserT__8, MaudeParserT__9, MaudeParserT__10, MaudeParserT__11, MaudeParserT__12, MaudeParserT__13, MaudeParserT__14, MaudeParserT__15, MaudeParserT__16, MaudeParserT__17, MaudeParserT__18, MaudeParserT__19, MaudeParserT__20, MaudeParserT__21, MaudeParserT__22, MaudeParserT__23, MaudeParserT__24, MaudeParserT__25, MaudeParserT__26, MaudeParserT__27, MaudeParserT__28, MaudeParserT__29, MaudeParserT__30, MaudeParserT__31, MaudeParserT__32, MaudeParserT__33, MaudeParserT__35, MaudeParserT__36, MaudeParserT__37, MaudeParserT__38, MaudeParserT__39, MaudeParserT__40, MaudeParserT__41, MaudeParserT__42, MaudeParserT__43, MaudeParserT__44, MaudeParserT__45, MaudeParserT__46, MaudeParserT__47, MaudeParserT__48, MaudeParserT__49, MaudeParserT__52, MaudeParserT__53, MaudeParserT__54, MaudeParserT__55, MaudeParserT__56, MaudeParserT__57, MaudeParserT__58, MaudeParserT__59, MaudeParserT__60, MaudeParserT__61, MaudeParserT__62, MaudeParserT__63, MaudeParserT__64, MaudeParserT__65, MaudeParserT__66, MaudeParserT__67, MaudeParserT__68, MaudeParserT__69, MaudeParserT__70, MaudeParserT__71, MaudeParserT__72, MaudeParserT__73, MaudeParserT__74, MaudeParserT__75, MaudeParserT__76, MaudeParserT__77, MaudeParserT__78, MaudeParserT__79, MaudeParserT__80, MaudeParserT__81, MaudeParserT__82, MaudeParserT__83, MaudeParserT__84, MaudeParserT__85, MaudeParserT__86, MaudeParserT__87, MaudeParserT__88, MaudeParserT__89, MaudeParserT__90, MaudeParserT__91, MaudeParserT__92, MaudeParserT__93, MaudeParserT__94, MaudeParserT__95, MaudeParserT__96, MaudeParserT__97, MaudeParserT__98, MaudeParserT__99, MaudeParserT__100, MaudeParserT__101, MaudeParserT__102, MaudeParserT__103, MaudeParserT__104, MaudeParserT__105, MaudeParserT__106, MaudeParserT__107, MaudeParserT__108, MaudeParserT__109, MaudeParserT__110, MaudeParserT__111, MaudeParserT__112, MaudeParserT__113, MaudeParserT__114, MaudeParserT__115, MaudeParserT__116, MaudeParserT__117, MaudeParserT__118, MaudeParserT__119, MaudeParserT__120, MaudeParserT__121, MaudeParserT__122, MaudeParserT__123, MaudeParserWORD, MaudeParserNUMBER, MaudeParserSTRING, MaudeParserTERMS, MaudeParserCLOSE:
			{
				p.SetState(257)
				_la = p.GetTokenStream().LA(1)

				if _la <= 0 || ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&6755433800794112) != 0) || _la == MaudeParserEND {
					p.GetErrorHandler().RecoverInline(p)
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}

		case MaudeParserT__50:
			{
				p.SetState(258)
				p.Group()
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

		p.SetState(263)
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
		p.SetState(264)
		p.Match(MaudeParserT__50)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(269)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-4503599627370498) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&-1) != 0) || _la == MaudeParserTERMS || _la == MaudeParserCLOSE {
		p.SetState(267)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case MaudeParserT__0, MaudeParserT__1, MaudeParserT__2, MaudeParserT__3, MaudeParserT__4, MaudeParserT__5, MaudeParserT__6, MaudeParserT__7, MaudeParserT__8, MaudeParserT__9, MaudeParserT__10, MaudeParserT__11, MaudeParserT__12, MaudeParserT__13, MaudeParserT__14, MaudeParserT__15, MaudeParserT__16, MaudeParserT__17, MaudeParserT__18, MaudeParserT__19, MaudeParserT__20, MaudeParserT__21, MaudeParserT__22, MaudeParserT__23, MaudeParserT__24, MaudeParserT__25, MaudeParserT__26, MaudeParserT__27, MaudeParserT__28, MaudeParserT__29, MaudeParserT__30, MaudeParserT__31, MaudeParserT__32, MaudeParserT__33, MaudeParserT__34, MaudeParserT__35, MaudeParserT__36, MaudeParserT__37, MaudeParserT__38, MaudeParserT__39, MaudeParserT__40, MaudeParserT__41, MaudeParserT__42, MaudeParserT__43, MaudeParserT__44, MaudeParserT__45, MaudeParserT__46, MaudeParserT__47, MaudeParserT__48, MaudeParserT__49, MaudeParserT__52, MaudeParserT__53, MaudeParserT__54, MaudeParserT__55, MaudeParserT__56, MaudeParserT__57, MaudeParserT__58, MaudeParserT__59, MaudeParserT__60, MaudeParserT__61, MaudeParserT__62, MaudeParserT__63, MaudeParserT__64, MaudeParserT__65, MaudeParserT__66, MaudeParserT__67, MaudeParserT__68, MaudeParserT__69, MaudeParserT__70, MaudeParserT__71, MaudeParserT__72, MaudeParserT__73, MaudeParserT__74, MaudeParserT__75, MaudeParserT__76, MaudeParserT__77, MaudeParserT__78, MaudeParserT__79, MaudeParserT__80, MaudeParserT__81, MaudeParserT__82, MaudeParserT__83, MaudeParserT__84, MaudeParserT__85, MaudeParserT__86, MaudeParserT__87, MaudeParserT__88, MaudeParserT__89, MaudeParserT__90, MaudeParserT__91, MaudeParserT__92, MaudeParserT__93, MaudeParserT__94, MaudeParserT__95, MaudeParserT__96, MaudeParserT__97, MaudeParserT__98, MaudeParserT__99, MaudeParserT__100, MaudeParserT__101, MaudeParserT__102, MaudeParserT__103, MaudeParserT__104, MaudeParserT__105, MaudeParserT__106, MaudeParserT__107, MaudeParserT__108, MaudeParserT__109, MaudeParserT__110, MaudeParserT__111, MaudeParserT__112, MaudeParserT__113, MaudeParserT__114, MaudeParserT__115, MaudeParserT__116, MaudeParserT__117, MaudeParserT__118, MaudeParserT__119, MaudeParserT__120, MaudeParserT__121, MaudeParserT__122, MaudeParserT__123, MaudeParserWORD, MaudeParserNUMBER, MaudeParserSTRING, MaudeParserTERMS, MaudeParserCLOSE:
			{
				p.SetState(265)
				_la = p.GetTokenStream().LA(1)

				if _la <= 0 || _la == MaudeParserT__50 || _la == MaudeParserT__51 || _la == MaudeParserEND {
					p.GetErrorHandler().RecoverInline(p)
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}

		case MaudeParserT__50:
			{
				p.SetState(266)
				p.Group()
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

		p.SetState(271)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(272)
		p.Match(MaudeParserT__51)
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
		p.SetState(274)
		p.Match(MaudeParserT__52)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(278)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64((_la-33)) & ^0x3f) == 0 && ((int64(1)<<(_la-33))&576460752286662657) != 0 {
		{
			p.SetState(275)
			p.Attribute()
		}

		p.SetState(280)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(281)
		p.Match(MaudeParserT__53)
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

	p.SetState(310)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case MaudeParserT__32, MaudeParserT__56, MaudeParserT__57, MaudeParserT__58, MaudeParserT__59, MaudeParserT__60, MaudeParserT__61, MaudeParserT__62, MaudeParserT__63, MaudeParserT__64, MaudeParserT__65, MaudeParserT__66, MaudeParserT__67, MaudeParserT__68, MaudeParserT__69, MaudeParserT__70, MaudeParserT__71, MaudeParserT__72, MaudeParserT__73, MaudeParserT__74:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(283)
			_la = p.GetTokenStream().LA(1)

			if !((int64((_la-33)) & ^0x3f) == 0 && ((int64(1)<<(_la-33))&8796076244993) != 0) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	case MaudeParserT__75, MaudeParserT__76, MaudeParserT__77:
		p.EnterOuterAlt(localctx, 2)
		p.SetState(285)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == MaudeParserT__75 || _la == MaudeParserT__76 {
			{
				p.SetState(284)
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
			p.SetState(287)
			p.Match(MaudeParserT__77)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(288)
			p.Identity()
		}

	case MaudeParserT__78, MaudeParserT__79, MaudeParserT__80:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(289)
			_la = p.GetTokenStream().LA(1)

			if !((int64((_la-79)) & ^0x3f) == 0 && ((int64(1)<<(_la-79))&7) != 0) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(290)
			p.Match(MaudeParserNUMBER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case MaudeParserT__46, MaudeParserT__81, MaudeParserT__82, MaudeParserT__83:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(291)
			_la = p.GetTokenStream().LA(1)

			if !((int64((_la-47)) & ^0x3f) == 0 && ((int64(1)<<(_la-47))&240518168577) != 0) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(292)
			p.Numbers()
		}

	case MaudeParserT__84:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(293)
			p.Match(MaudeParserT__84)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(295)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == MaudeParserT__50 {
			{
				p.SetState(294)
				p.Numbers()
			}

		}

	case MaudeParserT__85, MaudeParserT__86, MaudeParserT__87, MaudeParserT__88:
		p.EnterOuterAlt(localctx, 6)
		{
			p.SetState(297)
			_la = p.GetTokenStream().LA(1)

			if !((int64((_la-86)) & ^0x3f) == 0 && ((int64(1)<<(_la-86))&15) != 0) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(298)
			p.Group()
		}

	case MaudeParserT__89:
		p.EnterOuterAlt(localctx, 7)
		{
			p.SetState(299)
			p.Match(MaudeParserT__89)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(300)
			p.Match(MaudeParserSTRING)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case MaudeParserT__90:
		p.EnterOuterAlt(localctx, 8)
		{
			p.SetState(301)
			p.Match(MaudeParserT__90)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(302)
			p.Match(MaudeParserT__50)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(304)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for ok := true; ok; ok = ((int64((_la-92)) & ^0x3f) == 0 && ((int64(1)<<(_la-92))&7) != 0) {
			{
				p.SetState(303)
				p.Hook()
			}

			p.SetState(306)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(308)
			p.Match(MaudeParserT__51)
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
		p.SetState(312)
		p.Match(MaudeParserT__50)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(314)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ok := true; ok; ok = _la == MaudeParserNUMBER {
		{
			p.SetState(313)
			p.Match(MaudeParserNUMBER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

		p.SetState(316)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(318)
		p.Match(MaudeParserT__51)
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
	p.SetState(323)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case MaudeParserT__0, MaudeParserT__1, MaudeParserT__2, MaudeParserT__3, MaudeParserT__4, MaudeParserT__5, MaudeParserT__6, MaudeParserT__7, MaudeParserT__8, MaudeParserT__9, MaudeParserT__10, MaudeParserT__11, MaudeParserT__12, MaudeParserT__13, MaudeParserT__14, MaudeParserT__15, MaudeParserT__16, MaudeParserT__17, MaudeParserT__18, MaudeParserT__19, MaudeParserT__20, MaudeParserT__21, MaudeParserT__22, MaudeParserT__23, MaudeParserT__24, MaudeParserT__25, MaudeParserT__26, MaudeParserT__27, MaudeParserT__28, MaudeParserT__29, MaudeParserT__30, MaudeParserT__31, MaudeParserT__32, MaudeParserT__33, MaudeParserT__34, MaudeParserT__35, MaudeParserT__36, MaudeParserT__37, MaudeParserT__38, MaudeParserT__39, MaudeParserT__40, MaudeParserT__41, MaudeParserT__42, MaudeParserT__43, MaudeParserT__44, MaudeParserT__45, MaudeParserT__46, MaudeParserT__47, MaudeParserT__48, MaudeParserT__49, MaudeParserT__54, MaudeParserT__55, MaudeParserT__56, MaudeParserT__57, MaudeParserT__58, MaudeParserT__59, MaudeParserT__60, MaudeParserT__61, MaudeParserT__62, MaudeParserT__63, MaudeParserT__64, MaudeParserT__65, MaudeParserT__66, MaudeParserT__67, MaudeParserT__68, MaudeParserT__69, MaudeParserT__70, MaudeParserT__71, MaudeParserT__72, MaudeParserT__73, MaudeParserT__74, MaudeParserT__75, MaudeParserT__76, MaudeParserT__77, MaudeParserT__78, MaudeParserT__79, MaudeParserT__80, MaudeParserT__81, MaudeParserT__82, MaudeParserT__83, MaudeParserT__84, MaudeParserT__85, MaudeParserT__86, MaudeParserT__87, MaudeParserT__88, MaudeParserT__89, MaudeParserT__90, MaudeParserT__91, MaudeParserT__92, MaudeParserT__93, MaudeParserT__94, MaudeParserT__95, MaudeParserT__96, MaudeParserT__97, MaudeParserT__98, MaudeParserT__99, MaudeParserT__100, MaudeParserT__101, MaudeParserT__102, MaudeParserT__103, MaudeParserT__104, MaudeParserT__105, MaudeParserT__106, MaudeParserT__107, MaudeParserT__108, MaudeParserT__109, MaudeParserT__110, MaudeParserT__111, MaudeParserT__112, MaudeParserT__113, MaudeParserT__114, MaudeParserT__115, MaudeParserT__116, MaudeParserT__117, MaudeParserT__118, MaudeParserT__119, MaudeParserT__120, MaudeParserT__121, MaudeParserT__122, MaudeParserT__123, MaudeParserWORD, MaudeParserNUMBER, MaudeParserSTRING, MaudeParserTERMS, MaudeParserCLOSE:
		{
			p.SetState(320)
			_la = p.GetTokenStream().LA(1)

			if _la <= 0 || ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&33776997205278720) != 0) || _la == MaudeParserEND {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	case MaudeParserT__50:
		{
			p.SetState(321)
			p.Group()
		}

	case MaudeParserT__52:
		{
			p.SetState(322)
			p.Brackets()
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	p.SetState(328)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&121456443860713470) != 0) || ((int64((_la-92)) & ^0x3f) == 0 && ((int64(1)<<(_la-92))&412316860415) != 0) {
		{
			p.SetState(325)
			p.IdentityPart()
		}

		p.SetState(330)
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
		p.SetState(331)
		p.Match(MaudeParserT__52)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(336)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-18014398509481986) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&-1) != 0) || _la == MaudeParserTERMS || _la == MaudeParserCLOSE {
		p.SetState(334)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case MaudeParserT__0, MaudeParserT__1, MaudeParserT__2, MaudeParserT__3, MaudeParserT__4, MaudeParserT__5, MaudeParserT__6, MaudeParserT__7, MaudeParserT__8, MaudeParserT__9, MaudeParserT__10, MaudeParserT__11, MaudeParserT__12, MaudeParserT__13, MaudeParserT__14, MaudeParserT__15, MaudeParserT__16, MaudeParserT__17, MaudeParserT__18, MaudeParserT__19, MaudeParserT__20, MaudeParserT__21, MaudeParserT__22, MaudeParserT__23, MaudeParserT__24, MaudeParserT__25, MaudeParserT__26, MaudeParserT__27, MaudeParserT__28, MaudeParserT__29, MaudeParserT__30, MaudeParserT__31, MaudeParserT__32, MaudeParserT__33, MaudeParserT__34, MaudeParserT__35, MaudeParserT__36, MaudeParserT__37, MaudeParserT__38, MaudeParserT__39, MaudeParserT__40, MaudeParserT__41, MaudeParserT__42, MaudeParserT__43, MaudeParserT__44, MaudeParserT__45, MaudeParserT__46, MaudeParserT__47, MaudeParserT__48, MaudeParserT__49, MaudeParserT__50, MaudeParserT__51, MaudeParserT__54, MaudeParserT__55, MaudeParserT__56, MaudeParserT__57, MaudeParserT__58, MaudeParserT__59, MaudeParserT__60, MaudeParserT__61, MaudeParserT__62, MaudeParserT__63, MaudeParserT__64, MaudeParserT__65, MaudeParserT__66, MaudeParserT__67, MaudeParserT__68, MaudeParserT__69, MaudeParserT__70, MaudeParserT__71, MaudeParserT__72, MaudeParserT__73, MaudeParserT__74, MaudeParserT__75, MaudeParserT__76, MaudeParserT__77, MaudeParserT__78, MaudeParserT__79, MaudeParserT__80, MaudeParserT__81, MaudeParserT__82, MaudeParserT__83, MaudeParserT__84, MaudeParserT__85, MaudeParserT__86, MaudeParserT__87, MaudeParserT__88, MaudeParserT__89, MaudeParserT__90, MaudeParserT__91, MaudeParserT__92, MaudeParserT__93, MaudeParserT__94, MaudeParserT__95, MaudeParserT__96, MaudeParserT__97, MaudeParserT__98, MaudeParserT__99, MaudeParserT__100, MaudeParserT__101, MaudeParserT__102, MaudeParserT__103, MaudeParserT__104, MaudeParserT__105, MaudeParserT__106, MaudeParserT__107, MaudeParserT__108, MaudeParserT__109, MaudeParserT__110, MaudeParserT__111, MaudeParserT__112, MaudeParserT__113, MaudeParserT__114, MaudeParserT__115, MaudeParserT__116, MaudeParserT__117, MaudeParserT__118, MaudeParserT__119, MaudeParserT__120, MaudeParserT__121, MaudeParserT__122, MaudeParserT__123, MaudeParserWORD, MaudeParserNUMBER, MaudeParserSTRING, MaudeParserTERMS, MaudeParserCLOSE:
			{
				p.SetState(332)
				_la = p.GetTokenStream().LA(1)

				if _la <= 0 || _la == MaudeParserT__52 || _la == MaudeParserT__53 || _la == MaudeParserEND {
					p.GetErrorHandler().RecoverInline(p)
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}

		case MaudeParserT__52:
			{
				p.SetState(333)
				p.Brackets()
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

		p.SetState(338)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(339)
		p.Match(MaudeParserT__53)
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

	p.SetState(344)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case MaudeParserT__50:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(341)
			p.Group()
		}

	case MaudeParserT__52:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(342)
			p.Brackets()
		}

	case MaudeParserT__0, MaudeParserT__1, MaudeParserT__2, MaudeParserT__3, MaudeParserT__4, MaudeParserT__5, MaudeParserT__6, MaudeParserT__7, MaudeParserT__8, MaudeParserT__9, MaudeParserT__10, MaudeParserT__11, MaudeParserT__12, MaudeParserT__13, MaudeParserT__14, MaudeParserT__15, MaudeParserT__16, MaudeParserT__17, MaudeParserT__18, MaudeParserT__19, MaudeParserT__20, MaudeParserT__21, MaudeParserT__22, MaudeParserT__23, MaudeParserT__24, MaudeParserT__25, MaudeParserT__26, MaudeParserT__27, MaudeParserT__28, MaudeParserT__29, MaudeParserT__30, MaudeParserT__31, MaudeParserT__33, MaudeParserT__34, MaudeParserT__35, MaudeParserT__36, MaudeParserT__37, MaudeParserT__38, MaudeParserT__39, MaudeParserT__40, MaudeParserT__41, MaudeParserT__42, MaudeParserT__43, MaudeParserT__44, MaudeParserT__45, MaudeParserT__47, MaudeParserT__48, MaudeParserT__49, MaudeParserT__54, MaudeParserT__55, MaudeParserT__91, MaudeParserT__92, MaudeParserT__93, MaudeParserT__94, MaudeParserT__95, MaudeParserT__96, MaudeParserT__97, MaudeParserT__98, MaudeParserT__99, MaudeParserT__100, MaudeParserT__101, MaudeParserT__102, MaudeParserT__103, MaudeParserT__104, MaudeParserT__105, MaudeParserT__106, MaudeParserT__107, MaudeParserT__108, MaudeParserT__109, MaudeParserT__110, MaudeParserT__111, MaudeParserT__112, MaudeParserT__113, MaudeParserT__114, MaudeParserT__115, MaudeParserT__116, MaudeParserT__117, MaudeParserT__118, MaudeParserT__119, MaudeParserT__120, MaudeParserT__121, MaudeParserT__122, MaudeParserT__123, MaudeParserWORD, MaudeParserNUMBER, MaudeParserSTRING, MaudeParserTERMS, MaudeParserCLOSE:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(343)
			_la = p.GetTokenStream().LA(1)

			if _la <= 0 || ((int64((_la-33)) & ^0x3f) == 0 && ((int64(1)<<(_la-33))&576460752290594817) != 0) || _la == MaudeParserEND {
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

	p.SetState(363)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case MaudeParserT__91:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(346)
			p.Match(MaudeParserT__91)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(347)
			p.Name()
		}
		p.SetState(349)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == MaudeParserT__50 {
			{
				p.SetState(348)
				p.Group()
			}

		}

	case MaudeParserT__92:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(351)
			p.Match(MaudeParserT__92)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(352)
			p.Name()
		}
		{
			p.SetState(353)
			p.Group()
		}

	case MaudeParserT__93:
		p.EnterOuterAlt(localctx, 3)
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
			p.Match(MaudeParserT__50)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(358)
			p.OpName()
		}
		{
			p.SetState(359)
			p.Match(MaudeParserT__34)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(360)
			p.Rank()
		}
		{
			p.SetState(361)
			p.Match(MaudeParserT__51)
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
	p.EnterRule(localctx, 60, MaudeParserRULE_expression)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(365)
		p.Summand()
	}
	p.SetState(370)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == MaudeParserT__94 {
		{
			p.SetState(366)
			p.Match(MaudeParserT__94)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(367)
			p.Summand()
		}

		p.SetState(372)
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
	p.EnterRule(localctx, 62, MaudeParserRULE_summand)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(391)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case MaudeParserT__0, MaudeParserT__1, MaudeParserT__2, MaudeParserT__3, MaudeParserT__4, MaudeParserT__5, MaudeParserT__6, MaudeParserT__7, MaudeParserT__8, MaudeParserT__12, MaudeParserT__13, MaudeParserT__14, MaudeParserT__15, MaudeParserT__16, MaudeParserT__17, MaudeParserT__18, MaudeParserT__19, MaudeParserT__20, MaudeParserT__21, MaudeParserT__22, MaudeParserT__23, MaudeParserT__24, MaudeParserT__25, MaudeParserT__26, MaudeParserT__27, MaudeParserT__28, MaudeParserT__30, MaudeParserT__31, MaudeParserT__32, MaudeParserT__33, MaudeParserT__35, MaudeParserT__36, MaudeParserT__37, MaudeParserT__38, MaudeParserT__39, MaudeParserT__40, MaudeParserT__41, MaudeParserT__42, MaudeParserT__43, MaudeParserT__44, MaudeParserT__45, MaudeParserT__46, MaudeParserT__47, MaudeParserT__48, MaudeParserT__49, MaudeParserT__56, MaudeParserT__57, MaudeParserT__58, MaudeParserT__59, MaudeParserT__60, MaudeParserT__61, MaudeParserT__62, MaudeParserT__63, MaudeParserT__64, MaudeParserT__65, MaudeParserT__66, MaudeParserT__67, MaudeParserT__68, MaudeParserT__69, MaudeParserT__70, MaudeParserT__71, MaudeParserT__72, MaudeParserT__73, MaudeParserT__74, MaudeParserT__75, MaudeParserT__76, MaudeParserT__77, MaudeParserT__78, MaudeParserT__79, MaudeParserT__80, MaudeParserT__81, MaudeParserT__82, MaudeParserT__83, MaudeParserT__84, MaudeParserT__85, MaudeParserT__86, MaudeParserT__87, MaudeParserT__88, MaudeParserT__89, MaudeParserT__90, MaudeParserT__91, MaudeParserT__92, MaudeParserT__93, MaudeParserT__94, MaudeParserT__95, MaudeParserT__96, MaudeParserT__97, MaudeParserT__98, MaudeParserT__99, MaudeParserT__100, MaudeParserT__101, MaudeParserT__102, MaudeParserT__103, MaudeParserT__104, MaudeParserT__105, MaudeParserT__106, MaudeParserT__107, MaudeParserT__108, MaudeParserT__109, MaudeParserT__110, MaudeParserT__111, MaudeParserT__112, MaudeParserT__113, MaudeParserT__114, MaudeParserT__115, MaudeParserT__116, MaudeParserT__117, MaudeParserT__118, MaudeParserT__119, MaudeParserT__120, MaudeParserT__121, MaudeParserT__122, MaudeParserT__123, MaudeParserWORD, MaudeParserNUMBER, MaudeParserSTRING:
		{
			p.SetState(373)
			p.Name()
		}
		p.SetState(385)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == MaudeParserT__52 {
			{
				p.SetState(374)
				p.Match(MaudeParserT__52)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(375)

				var _x = p.Expression()

				localctx.(*SummandContext).operand = _x
			}
			p.SetState(380)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == MaudeParserT__10 {
				{
					p.SetState(376)
					p.Match(MaudeParserT__10)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(377)
					p.Sort()
				}

				p.SetState(382)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}
			{
				p.SetState(383)
				p.Match(MaudeParserT__53)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}

	case MaudeParserT__50:
		{
			p.SetState(387)
			p.Match(MaudeParserT__50)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(388)

			var _x = p.Expression()

			localctx.(*SummandContext).inner = _x
		}
		{
			p.SetState(389)
			p.Match(MaudeParserT__51)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	p.SetState(396)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == MaudeParserT__9 || _la == MaudeParserT__95 {
		{
			p.SetState(393)
			p.Suffix()
		}

		p.SetState(398)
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
	p.EnterRule(localctx, 64, MaudeParserRULE_suffix)
	var _la int

	p.SetState(412)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case MaudeParserT__9:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(399)
			p.Arguments()
		}

	case MaudeParserT__95:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(400)
			p.Match(MaudeParserT__95)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(401)
			p.Match(MaudeParserT__50)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(402)
			p.Renaming()
		}
		p.SetState(407)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == MaudeParserT__10 {
			{
				p.SetState(403)
				p.Match(MaudeParserT__10)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(404)
				p.Renaming()
			}

			p.SetState(409)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(410)
			p.Match(MaudeParserT__51)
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
	p.EnterRule(localctx, 66, MaudeParserRULE_renaming)
	var _la int

	p.SetState(430)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case MaudeParserT__23, MaudeParserT__37:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(414)
			p.SortMapping()
		}

	case MaudeParserT__98:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(415)
			p.FieldMapping()
		}

	case MaudeParserT__97:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(416)
			p.LabelMapping()
		}

	case MaudeParserT__30, MaudeParserT__32:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(417)
			_la = p.GetTokenStream().LA(1)

			if !(_la == MaudeParserT__30 || _la == MaudeParserT__32) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(418)
			p.OpSource()
		}
		{
			p.SetState(419)
			p.Match(MaudeParserT__96)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(420)
			p.OpTarget()
		}
		p.SetState(422)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == MaudeParserT__52 {
			{
				p.SetState(421)
				p.Attributes()
			}

		}

	case MaudeParserT__46:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(424)
			p.Match(MaudeParserT__46)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(426)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for ok := true; ok; ok = ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-4503599627372546) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&-1) != 0) || _la == MaudeParserTERMS || _la == MaudeParserCLOSE {
			{
				p.SetState(425)
				_la = p.GetTokenStream().LA(1)

				if _la <= 0 || _la == MaudeParserT__10 || _la == MaudeParserT__51 || _la == MaudeParserEND {
					p.GetErrorHandler().RecoverInline(p)
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}

			p.SetState(428)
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
	p.EnterRule(localctx, 68, MaudeParserRULE_sortMapping)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(432)
		_la = p.GetTokenStream().LA(1)

		if !(_la == MaudeParserT__23 || _la == MaudeParserT__37) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	{
		p.SetState(433)
		p.Sort()
	}
	{
		p.SetState(434)
		p.Match(MaudeParserT__96)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(435)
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
	p.EnterRule(localctx, 70, MaudeParserRULE_labelMapping)
	p.EnterOuterAlt(localctx, 1)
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
		p.Name()
	}
	{
		p.SetState(439)
		p.Match(MaudeParserT__96)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(440)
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
	p.EnterRule(localctx, 72, MaudeParserRULE_fieldMapping)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(442)
		p.Match(MaudeParserT__98)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(443)
		p.Sort()
	}
	p.SetState(448)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	switch p.GetTokenStream().LA(1) {
	case MaudeParserT__34:
		{
			p.SetState(444)
			p.Match(MaudeParserT__34)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(445)
			p.SortOrKind()
		}

	case MaudeParserT__99:
		{
			p.SetState(446)
			p.Match(MaudeParserT__99)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(447)
			p.Sort()
		}

	case MaudeParserT__96:

	default:
	}
	{
		p.SetState(450)
		p.Match(MaudeParserT__96)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(451)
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
	p.EnterRule(localctx, 74, MaudeParserRULE_opSource)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(453)
		p.OpPattern()
	}
	p.SetState(456)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == MaudeParserT__34 {
		{
			p.SetState(454)
			p.Match(MaudeParserT__34)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(455)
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
	p.EnterRule(localctx, 76, MaudeParserRULE_opPattern)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(460)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case MaudeParserT__0, MaudeParserT__1, MaudeParserT__2, MaudeParserT__3, MaudeParserT__4, MaudeParserT__5, MaudeParserT__6, MaudeParserT__7, MaudeParserT__8, MaudeParserT__9, MaudeParserT__10, MaudeParserT__11, MaudeParserT__12, MaudeParserT__13, MaudeParserT__14, MaudeParserT__15, MaudeParserT__16, MaudeParserT__17, MaudeParserT__18, MaudeParserT__19, MaudeParserT__20, MaudeParserT__21, MaudeParserT__22, MaudeParserT__23, MaudeParserT__24, MaudeParserT__25, MaudeParserT__26, MaudeParserT__27, MaudeParserT__28, MaudeParserT__29, MaudeParserT__30, MaudeParserT__31, MaudeParserT__32, MaudeParserT__33, MaudeParserT__34, MaudeParserT__35, MaudeParserT__36, MaudeParserT__37, MaudeParserT__38, MaudeParserT__39, MaudeParserT__40, MaudeParserT__41, MaudeParserT__42, MaudeParserT__43, MaudeParserT__44, MaudeParserT__45, MaudeParserT__46, MaudeParserT__47, MaudeParserT__48, MaudeParserT__49, MaudeParserT__52, MaudeParserT__53, MaudeParserT__54, MaudeParserT__55, MaudeParserT__56, MaudeParserT__57, MaudeParserT__58, MaudeParserT__59, MaudeParserT__60, MaudeParserT__61, MaudeParserT__62, MaudeParserT__63, MaudeParserT__64, MaudeParserT__65, MaudeParserT__66, MaudeParserT__67, MaudeParserT__68, MaudeParserT__69, MaudeParserT__70, MaudeParserT__71, MaudeParserT__72, MaudeParserT__73, MaudeParserT__74, MaudeParserT__75, MaudeParserT__76, MaudeParserT__77, MaudeParserT__78, MaudeParserT__79, MaudeParserT__80, MaudeParserT__81, MaudeParserT__82, MaudeParserT__83, MaudeParserT__84, MaudeParserT__85, MaudeParserT__86, MaudeParserT__87, MaudeParserT__88, MaudeParserT__89, MaudeParserT__90, MaudeParserT__91, MaudeParserT__92, MaudeParserT__93, MaudeParserT__94, MaudeParserT__95, MaudeParserT__96, MaudeParserT__97, MaudeParserT__98, MaudeParserT__99, MaudeParserT__100, MaudeParserT__101, MaudeParserT__102, MaudeParserT__103, MaudeParserT__104, MaudeParserT__105, MaudeParserT__106, MaudeParserT__107, MaudeParserT__108, MaudeParserT__109, MaudeParserT__110, MaudeParserT__111, MaudeParserT__112, MaudeParserT__113, MaudeParserT__114, MaudeParserT__115, MaudeParserT__116, MaudeParserT__117, MaudeParserT__118, MaudeParserT__119, MaudeParserT__120, MaudeParserT__121, MaudeParserT__122, MaudeParserT__123, MaudeParserWORD, MaudeParserNUMBER, MaudeParserSTRING, MaudeParserTERMS, MaudeParserCLOSE:
		{
			p.SetState(458)
			_la = p.GetTokenStream().LA(1)

			if _la <= 0 || _la == MaudeParserT__50 || _la == MaudeParserT__51 || _la == MaudeParserEND {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	case MaudeParserT__50:
		{
			p.SetState(459)
			p.Group()
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	p.SetState(466)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-4503633987108866) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&-8589934593) != 0) || _la == MaudeParserTERMS || _la == MaudeParserCLOSE {
		p.SetState(464)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case MaudeParserT__0, MaudeParserT__1, MaudeParserT__2, MaudeParserT__3, MaudeParserT__4, MaudeParserT__5, MaudeParserT__6, MaudeParserT__7, MaudeParserT__8, MaudeParserT__9, MaudeParserT__10, MaudeParserT__11, MaudeParserT__12, MaudeParserT__13, MaudeParserT__14, MaudeParserT__15, MaudeParserT__16, MaudeParserT__17, MaudeParserT__18, MaudeParserT__19, MaudeParserT__20, MaudeParserT__21, MaudeParserT__22, MaudeParserT__23, MaudeParserT__24, MaudeParserT__25, MaudeParserT__26, MaudeParserT__27, MaudeParserT__28, MaudeParserT__29, MaudeParserT__30, MaudeParserT__31, MaudeParserT__32, MaudeParserT__33, MaudeParserT__35, MaudeParserT__36, MaudeParserT__37, MaudeParserT__38, MaudeParserT__39, MaudeParserT__40, MaudeParserT__41, MaudeParserT__42, MaudeParserT__43, MaudeParserT__44, MaudeParserT__45, MaudeParserT__46, MaudeParserT__47, MaudeParserT__48, MaudeParserT__49, MaudeParserT__52, MaudeParserT__53, MaudeParserT__54, MaudeParserT__55, MaudeParserT__56, MaudeParserT__57, MaudeParserT__58, MaudeParserT__59, MaudeParserT__60, MaudeParserT__61, MaudeParserT__62, MaudeParserT__63, MaudeParserT__64, MaudeParserT__65, MaudeParserT__66, MaudeParserT__67, MaudeParserT__68, MaudeParserT__69, MaudeParserT__70, MaudeParserT__71, MaudeParserT__72, MaudeParserT__73, MaudeParserT__74, MaudeParserT__75, MaudeParserT__76, MaudeParserT__77, MaudeParserT__78, MaudeParserT__79, MaudeParserT__80, MaudeParserT__81, MaudeParserT__82, MaudeParserT__83, MaudeParserT__84, MaudeParserT__85, MaudeParserT__86, MaudeParserT__87, MaudeParserT__88, MaudeParserT__89, MaudeParserT__90, MaudeParserT__91, MaudeParserT__92, MaudeParserT__93, MaudeParserT__94, MaudeParserT__95, MaudeParserT__97, MaudeParserT__98, MaudeParserT__99, MaudeParserT__100, MaudeParserT__101, MaudeParserT__102, MaudeParserT__103, MaudeParserT__104, MaudeParserT__105, MaudeParserT__106, MaudeParserT__107, MaudeParserT__108, MaudeParserT__109, MaudeParserT__110, MaudeParserT__111, MaudeParserT__112, MaudeParserT__113, MaudeParserT__114, MaudeParserT__115, MaudeParserT__116, MaudeParserT__117, MaudeParserT__118, MaudeParserT__119, MaudeParserT__120, MaudeParserT__121, MaudeParserT__122, MaudeParserT__123, MaudeParserWORD, MaudeParserNUMBER, MaudeParserSTRING, MaudeParserTERMS, MaudeParserCLOSE:
			{
				p.SetState(462)
				_la = p.GetTokenStream().LA(1)

				if _la <= 0 || ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&6755433800794112) != 0) || _la == MaudeParserT__96 || _la == MaudeParserEND {
					p.GetErrorHandler().RecoverInline(p)
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}

		case MaudeParserT__50:
			{
				p.SetState(463)
				p.Group()
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

		p.SetState(468)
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
	p.EnterRule(localctx, 78, MaudeParserRULE_opTarget)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(471)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case MaudeParserT__0, MaudeParserT__1, MaudeParserT__2, MaudeParserT__3, MaudeParserT__4, MaudeParserT__5, MaudeParserT__6, MaudeParserT__7, MaudeParserT__8, MaudeParserT__9, MaudeParserT__10, MaudeParserT__11, MaudeParserT__12, MaudeParserT__13, MaudeParserT__14, MaudeParserT__15, MaudeParserT__16, MaudeParserT__17, MaudeParserT__18, MaudeParserT__19, MaudeParserT__20, MaudeParserT__21, MaudeParserT__22, MaudeParserT__23, MaudeParserT__24, MaudeParserT__25, MaudeParserT__26, MaudeParserT__27, MaudeParserT__28, MaudeParserT__29, MaudeParserT__30, MaudeParserT__31, MaudeParserT__32, MaudeParserT__33, MaudeParserT__34, MaudeParserT__35, MaudeParserT__36, MaudeParserT__37, MaudeParserT__38, MaudeParserT__39, MaudeParserT__40, MaudeParserT__41, MaudeParserT__42, MaudeParserT__43, MaudeParserT__44, MaudeParserT__45, MaudeParserT__46, MaudeParserT__47, MaudeParserT__48, MaudeParserT__49, MaudeParserT__52, MaudeParserT__53, MaudeParserT__54, MaudeParserT__55, MaudeParserT__56, MaudeParserT__57, MaudeParserT__58, MaudeParserT__59, MaudeParserT__60, MaudeParserT__61, MaudeParserT__62, MaudeParserT__63, MaudeParserT__64, MaudeParserT__65, MaudeParserT__66, MaudeParserT__67, MaudeParserT__68, MaudeParserT__69, MaudeParserT__70, MaudeParserT__71, MaudeParserT__72, MaudeParserT__73, MaudeParserT__74, MaudeParserT__75, MaudeParserT__76, MaudeParserT__77, MaudeParserT__78, MaudeParserT__79, MaudeParserT__80, MaudeParserT__81, MaudeParserT__82, MaudeParserT__83, MaudeParserT__84, MaudeParserT__85, MaudeParserT__86, MaudeParserT__87, MaudeParserT__88, MaudeParserT__89, MaudeParserT__90, MaudeParserT__91, MaudeParserT__92, MaudeParserT__93, MaudeParserT__94, MaudeParserT__95, MaudeParserT__96, MaudeParserT__97, MaudeParserT__98, MaudeParserT__99, MaudeParserT__100, MaudeParserT__101, MaudeParserT__102, MaudeParserT__103, MaudeParserT__104, MaudeParserT__105, MaudeParserT__106, MaudeParserT__107, MaudeParserT__108, MaudeParserT__109, MaudeParserT__110, MaudeParserT__111, MaudeParserT__112, MaudeParserT__113, MaudeParserT__114, MaudeParserT__115, MaudeParserT__116, MaudeParserT__117, MaudeParserT__118, MaudeParserT__119, MaudeParserT__120, MaudeParserT__121, MaudeParserT__122, MaudeParserT__123, MaudeParserWORD, MaudeParserNUMBER, MaudeParserSTRING, MaudeParserTERMS, MaudeParserCLOSE:
		{
			p.SetState(469)
			_la = p.GetTokenStream().LA(1)

			if _la <= 0 || _la == MaudeParserT__50 || _la == MaudeParserT__51 || _la == MaudeParserEND {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	case MaudeParserT__50:
		{
			p.SetState(470)
			p.Group()
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	p.SetState(477)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-13510798882113538) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&-1) != 0) || _la == MaudeParserTERMS || _la == MaudeParserCLOSE {
		p.SetState(475)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case MaudeParserT__0, MaudeParserT__1, MaudeParserT__2, MaudeParserT__3, MaudeParserT__4, MaudeParserT__5, MaudeParserT__6, MaudeParserT__7, MaudeParserT__8, MaudeParserT__9, MaudeParserT__11, MaudeParserT__12, MaudeParserT__13, MaudeParserT__14, MaudeParserT__15, MaudeParserT__16, MaudeParserT__17, MaudeParserT__18, MaudeParserT__19, MaudeParserT__20, MaudeParserT__21, MaudeParserT__22, MaudeParserT__23, MaudeParserT__24, MaudeParserT__25, MaudeParserT__26, MaudeParserT__27, MaudeParserT__28, MaudeParserT__29, MaudeParserT__30, MaudeParserT__31, MaudeParserT__32, MaudeParserT__33, MaudeParserT__34, MaudeParserT__35, MaudeParserT__36, MaudeParserT__37, MaudeParserT__38, MaudeParserT__39, MaudeParserT__40, MaudeParserT__41, MaudeParserT__42, MaudeParserT__43, MaudeParserT__44, MaudeParserT__45, MaudeParserT__46, MaudeParserT__47, MaudeParserT__48, MaudeParserT__49, MaudeParserT__53, MaudeParserT__54, MaudeParserT__55, MaudeParserT__56, MaudeParserT__57, MaudeParserT__58, MaudeParserT__59, MaudeParserT__60, MaudeParserT__61, MaudeParserT__62, MaudeParserT__63, MaudeParserT__64, MaudeParserT__65, MaudeParserT__66, MaudeParserT__67, MaudeParserT__68, MaudeParserT__69, MaudeParserT__70, MaudeParserT__71, MaudeParserT__72, MaudeParserT__73, MaudeParserT__74, MaudeParserT__75, MaudeParserT__76, MaudeParserT__77, MaudeParserT__78, MaudeParserT__79, MaudeParserT__80, MaudeParserT__81, MaudeParserT__82, MaudeParserT__83, MaudeParserT__84, MaudeParserT__85, MaudeParserT__86, MaudeParserT__87, MaudeParserT__88, MaudeParserT__89, MaudeParserT__90, MaudeParserT__91, MaudeParserT__92, MaudeParserT__93, MaudeParserT__94, MaudeParserT__95, MaudeParserT__96, MaudeParserT__97, MaudeParserT__98, MaudeParserT__99, MaudeParserT__100, MaudeParserT__101, MaudeParserT__102, MaudeParserT__103, MaudeParserT__104, MaudeParserT__105, MaudeParserT__106, MaudeParserT__107, MaudeParserT__108, MaudeParserT__109, MaudeParserT__110, MaudeParserT__111, MaudeParserT__112, MaudeParserT__113, MaudeParserT__114, MaudeParserT__115, MaudeParserT__116, MaudeParserT__117, MaudeParserT__118, MaudeParserT__119, MaudeParserT__120, MaudeParserT__121, MaudeParserT__122, MaudeParserT__123, MaudeParserWORD, MaudeParserNUMBER, MaudeParserSTRING, MaudeParserTERMS, MaudeParserCLOSE:
			{
				p.SetState(473)
				_la = p.GetTokenStream().LA(1)

				if _la <= 0 || ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&15762598695798784) != 0) || _la == MaudeParserEND {
					p.GetErrorHandler().RecoverInline(p)
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}

		case MaudeParserT__50:
			{
				p.SetState(474)
				p.Group()
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

		p.SetState(479)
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
	p.EnterRule(localctx, 80, MaudeParserRULE_view)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(480)
		p.Match(MaudeParserT__100)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(481)
		p.Name()
	}
	p.SetState(483)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == MaudeParserT__9 {
		{
			p.SetState(482)
			p.Parameters()
		}

	}
	{
		p.SetState(485)
		p.Match(MaudeParserT__101)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(486)

		var _x = p.Expression()

		localctx.(*ViewContext).source = _x
	}
	{
		p.SetState(487)
		p.Match(MaudeParserT__96)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(488)

		var _x = p.Expression()

		localctx.(*ViewContext).target = _x
	}
	{
		p.SetState(489)
		p.Match(MaudeParserT__8)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(493)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&2111554115862528) != 0) || _la == MaudeParserT__97 || _la == MaudeParserT__98 {
		{
			p.SetState(490)
			p.Mapping()
		}

		p.SetState(495)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(496)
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
	p.EnterRule(localctx, 82, MaudeParserRULE_mapping)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(508)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case MaudeParserT__23, MaudeParserT__37:
		{
			p.SetState(498)
			p.SortMapping()
		}

	case MaudeParserT__98:
		{
			p.SetState(499)
			p.FieldMapping()
		}

	case MaudeParserT__97:
		{
			p.SetState(500)
			p.LabelMapping()
		}

	case MaudeParserT__35, MaudeParserT__36:
		{
			p.SetState(501)
			p.Variables()
		}

	case MaudeParserT__46, MaudeParserT__47, MaudeParserT__48, MaudeParserT__49:
		{
			p.SetState(502)
			p.Strategy()
		}

	case MaudeParserT__30, MaudeParserT__32:
		{
			p.SetState(503)
			_la = p.GetTokenStream().LA(1)

			if !(_la == MaudeParserT__30 || _la == MaudeParserT__32) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(504)
			p.OpSource()
		}
		{
			p.SetState(505)
			p.Match(MaudeParserT__96)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(506)
			p.Run()
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	{
		p.SetState(510)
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
	p.EnterRule(localctx, 84, MaudeParserRULE_command)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(541)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case MaudeParserT__102, MaudeParserT__103, MaudeParserT__104, MaudeParserT__105, MaudeParserT__106:
		{
			p.SetState(512)
			_la = p.GetTokenStream().LA(1)

			if !((int64((_la-103)) & ^0x3f) == 0 && ((int64(1)<<(_la-103))&31) != 0) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		p.SetState(514)
		p.GetErrorHandler().Sync(p)

		if p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 58, p.GetParserRuleContext()) == 1 {
			{
				p.SetState(513)
				p.Scope()
			}

		} else if p.HasError() { // JIM
			goto errorExit
		}
		{
			p.SetState(516)
			p.Run()
		}

	case MaudeParserT__107, MaudeParserT__108, MaudeParserT__109, MaudeParserT__110:
		{
			p.SetState(517)
			_la = p.GetTokenStream().LA(1)

			if !((int64((_la-108)) & ^0x3f) == 0 && ((int64(1)<<(_la-108))&15) != 0) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		p.SetState(519)
		p.GetErrorHandler().Sync(p)

		if p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 59, p.GetParserRuleContext()) == 1 {
			{
				p.SetState(518)
				p.Limit()
			}

		} else if p.HasError() { // JIM
			goto errorExit
		}
		p.SetState(522)
		p.GetErrorHandler().Sync(p)

		if p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 60, p.GetParserRuleContext()) == 1 {
			{
				p.SetState(521)
				p.Scope()
			}

		} else if p.HasError() { // JIM
			goto errorExit
		}
		{
			p.SetState(524)
			p.Run()
		}

	case MaudeParserT__111, MaudeParserT__112, MaudeParserT__113, MaudeParserT__114, MaudeParserT__115:
		{
			p.SetState(525)
			_la = p.GetTokenStream().LA(1)

			if !((int64((_la-112)) & ^0x3f) == 0 && ((int64(1)<<(_la-112))&31) != 0) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		p.SetState(527)
		p.GetErrorHandler().Sync(p)

		if p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 61, p.GetParserRuleContext()) == 1 {
			{
				p.SetState(526)
				p.Limits()
			}

		} else if p.HasError() { // JIM
			goto errorExit
		}
		p.SetState(530)
		p.GetErrorHandler().Sync(p)

		if p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 62, p.GetParserRuleContext()) == 1 {
			{
				p.SetState(529)
				p.Scope()
			}

		} else if p.HasError() { // JIM
			goto errorExit
		}
		{
			p.SetState(532)
			p.Run()
		}

	case MaudeParserT__116, MaudeParserT__117:
		{
			p.SetState(533)
			_la = p.GetTokenStream().LA(1)

			if !(_la == MaudeParserT__116 || _la == MaudeParserT__117) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		p.SetState(535)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == MaudeParserNUMBER {
			{
				p.SetState(534)
				p.Match(MaudeParserNUMBER)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}

	case MaudeParserT__118:
		{
			p.SetState(537)
			p.Match(MaudeParserT__118)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(538)
			p.Expression()
		}

	case MaudeParserT__119, MaudeParserT__120, MaudeParserT__121, MaudeParserT__122:
		{
			p.SetState(539)
			_la = p.GetTokenStream().LA(1)

			if !((int64((_la-120)) & ^0x3f) == 0 && ((int64(1)<<(_la-120))&15) != 0) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(540)
			p.Run()
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	{
		p.SetState(543)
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
	p.EnterRule(localctx, 86, MaudeParserRULE_limit)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(545)
		p.Match(MaudeParserT__52)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(546)

		var _m = p.Match(MaudeParserNUMBER)

		localctx.(*LimitContext).bound = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(547)
		p.Match(MaudeParserT__53)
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
	p.EnterRule(localctx, 88, MaudeParserRULE_limits)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(549)
		p.Match(MaudeParserT__52)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(557)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case MaudeParserNUMBER:
		{
			p.SetState(550)

			var _m = p.Match(MaudeParserNUMBER)

			localctx.(*LimitsContext).bound = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(553)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == MaudeParserT__10 {
			{
				p.SetState(551)
				p.Match(MaudeParserT__10)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(552)

				var _m = p.Match(MaudeParserNUMBER)

				localctx.(*LimitsContext).depth = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}

	case MaudeParserT__10:
		{
			p.SetState(555)
			p.Match(MaudeParserT__10)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(556)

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
		p.SetState(559)
		p.Match(MaudeParserT__53)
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
	p.EnterRule(localctx, 90, MaudeParserRULE_scope)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(561)
		p.Match(MaudeParserT__123)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(562)
		p.Expression()
	}
	{
		p.SetState(563)
		p.Match(MaudeParserT__34)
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
	p.EnterRule(localctx, 92, MaudeParserRULE_run)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(566)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ok := true; ok; ok = ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-2) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&-1) != 0) || _la == MaudeParserTERMS || _la == MaudeParserCLOSE {
		{
			p.SetState(565)
			_la = p.GetTokenStream().LA(1)

			if _la <= 0 || _la == MaudeParserEND {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

		p.SetState(568)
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

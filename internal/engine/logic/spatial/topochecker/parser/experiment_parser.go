// Code generated from Experiment.g4 by ANTLR 4.13.1. DO NOT EDIT.

package parser // Experiment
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

type ExperimentParser struct {
	*antlr.BaseParser
}

var ExperimentParserStaticData struct {
	once                   sync.Once
	serializedATN          []int32
	LiteralNames           []string
	SymbolicNames          []string
	RuleNames              []string
	PredictionContextCache *antlr.PredictionContextCache
	atn                    *antlr.ATN
	decisionToDFA          []*antlr.DFA
}

func experimentParserInit() {
	staticData := &ExperimentParserStaticData
	staticData.LiteralNames = []string{
		"", "'Kripke'", "'Space'", "'Eval'", "';'", "'Model'", "'Let'", "'('",
		"','", "')'", "'='", "'Check'", "'Output'", "'Ask'", "'{'", "'}'", "'#'",
		"'!'", "'MAXVOL'", "'Gr'", "'N'", "'I'", "'^'", "'E'", "'A'", "'X'",
		"'F'", "'G'", "'U'", "'&'", "'|'", "'S'", "'-<'", "'TT'", "'FF'", "'['",
		"']'", "'IF'", "'THEN'", "'ELSE'", "'FI'", "'EUCL'", "'EDT'", "'EDTM'",
		"'MDDT'", "'SCMP'", "'SCMPIMA'", "'ASM'", "'<'", "'<='", "'=='", "'!='",
		"'<>'", "'>'", "'>='",
	}
	staticData.SymbolicNames = []string{
		"", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "",
		"", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "",
		"", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "",
		"", "", "", "", "NAME", "NUMBER", "STRING", "COMMENT", "BLANK", "OTHER",
	}
	staticData.RuleNames = []string{
		"experiment", "questions", "model", "macro", "check", "output", "ask",
		"strings", "quantity", "formula", "operand", "bracketed", "word", "relation",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 1, 60, 221, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2, 4, 7,
		4, 2, 5, 7, 5, 2, 6, 7, 6, 2, 7, 7, 7, 2, 8, 7, 8, 2, 9, 7, 9, 2, 10, 7,
		10, 2, 11, 7, 11, 2, 12, 7, 12, 2, 13, 7, 13, 1, 0, 1, 0, 1, 0, 1, 0, 1,
		0, 5, 0, 34, 8, 0, 10, 0, 12, 0, 37, 9, 0, 1, 0, 1, 0, 1, 1, 5, 1, 42,
		8, 1, 10, 1, 12, 1, 45, 9, 1, 1, 1, 1, 1, 1, 2, 1, 2, 3, 2, 51, 8, 2, 1,
		2, 1, 2, 1, 2, 1, 2, 3, 2, 57, 8, 2, 1, 2, 1, 2, 1, 2, 1, 2, 3, 2, 63,
		8, 2, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 5, 3, 71, 8, 3, 10, 3, 12, 3,
		74, 9, 3, 1, 3, 3, 3, 77, 8, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1, 4, 1, 4, 1,
		4, 1, 4, 1, 4, 1, 5, 1, 5, 1, 5, 3, 5, 91, 8, 5, 1, 5, 1, 5, 1, 6, 1, 6,
		1, 6, 1, 6, 1, 6, 1, 6, 1, 6, 1, 6, 1, 6, 1, 6, 1, 6, 1, 6, 1, 6, 1, 6,
		1, 6, 1, 6, 3, 6, 111, 8, 6, 1, 6, 1, 6, 1, 6, 1, 7, 1, 7, 1, 7, 5, 7,
		119, 8, 7, 10, 7, 12, 7, 122, 9, 7, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8,
		1, 8, 3, 8, 131, 8, 8, 1, 8, 1, 8, 1, 8, 3, 8, 136, 8, 8, 1, 9, 1, 9, 1,
		9, 1, 9, 1, 9, 3, 9, 143, 8, 9, 1, 9, 1, 9, 1, 9, 1, 9, 1, 9, 1, 9, 1,
		9, 1, 9, 1, 9, 1, 9, 1, 9, 1, 9, 3, 9, 157, 8, 9, 3, 9, 159, 8, 9, 1, 10,
		1, 10, 1, 10, 1, 10, 1, 10, 1, 10, 1, 10, 1, 10, 1, 10, 1, 10, 3, 10, 171,
		8, 10, 1, 10, 1, 10, 1, 10, 1, 10, 1, 10, 1, 10, 1, 10, 5, 10, 180, 8,
		10, 10, 10, 12, 10, 183, 9, 10, 1, 10, 1, 10, 3, 10, 187, 8, 10, 1, 10,
		1, 10, 1, 10, 1, 10, 1, 10, 1, 10, 3, 10, 195, 8, 10, 1, 10, 1, 10, 1,
		10, 1, 10, 4, 10, 201, 8, 10, 11, 10, 12, 10, 202, 3, 10, 205, 8, 10, 1,
		11, 1, 11, 1, 11, 5, 11, 210, 8, 11, 10, 11, 12, 11, 213, 9, 11, 1, 11,
		1, 11, 1, 12, 1, 12, 1, 13, 1, 13, 1, 13, 0, 0, 14, 0, 2, 4, 6, 8, 10,
		12, 14, 16, 18, 20, 22, 24, 26, 0, 10, 1, 0, 17, 19, 1, 0, 20, 21, 1, 0,
		23, 24, 1, 0, 25, 27, 1, 0, 29, 32, 1, 0, 33, 34, 1, 0, 41, 47, 3, 0, 4,
		4, 7, 7, 9, 9, 4, 0, 4, 4, 35, 36, 56, 57, 60, 60, 2, 0, 10, 10, 48, 54,
		242, 0, 28, 1, 0, 0, 0, 2, 43, 1, 0, 0, 0, 4, 62, 1, 0, 0, 0, 6, 64, 1,
		0, 0, 0, 8, 82, 1, 0, 0, 0, 10, 87, 1, 0, 0, 0, 12, 94, 1, 0, 0, 0, 14,
		115, 1, 0, 0, 0, 16, 130, 1, 0, 0, 0, 18, 158, 1, 0, 0, 0, 20, 204, 1,
		0, 0, 0, 22, 206, 1, 0, 0, 0, 24, 216, 1, 0, 0, 0, 26, 218, 1, 0, 0, 0,
		28, 35, 3, 4, 2, 0, 29, 34, 3, 6, 3, 0, 30, 34, 3, 8, 4, 0, 31, 34, 3,
		10, 5, 0, 32, 34, 3, 12, 6, 0, 33, 29, 1, 0, 0, 0, 33, 30, 1, 0, 0, 0,
		33, 31, 1, 0, 0, 0, 33, 32, 1, 0, 0, 0, 34, 37, 1, 0, 0, 0, 35, 33, 1,
		0, 0, 0, 35, 36, 1, 0, 0, 0, 36, 38, 1, 0, 0, 0, 37, 35, 1, 0, 0, 0, 38,
		39, 5, 0, 0, 1, 39, 1, 1, 0, 0, 0, 40, 42, 3, 12, 6, 0, 41, 40, 1, 0, 0,
		0, 42, 45, 1, 0, 0, 0, 43, 41, 1, 0, 0, 0, 43, 44, 1, 0, 0, 0, 44, 46,
		1, 0, 0, 0, 45, 43, 1, 0, 0, 0, 46, 47, 5, 0, 0, 1, 47, 3, 1, 0, 0, 0,
		48, 49, 5, 1, 0, 0, 49, 51, 5, 57, 0, 0, 50, 48, 1, 0, 0, 0, 50, 51, 1,
		0, 0, 0, 51, 52, 1, 0, 0, 0, 52, 53, 5, 2, 0, 0, 53, 56, 5, 57, 0, 0, 54,
		55, 5, 3, 0, 0, 55, 57, 5, 57, 0, 0, 56, 54, 1, 0, 0, 0, 56, 57, 1, 0,
		0, 0, 57, 58, 1, 0, 0, 0, 58, 63, 5, 4, 0, 0, 59, 60, 5, 5, 0, 0, 60, 61,
		5, 57, 0, 0, 61, 63, 5, 4, 0, 0, 62, 50, 1, 0, 0, 0, 62, 59, 1, 0, 0, 0,
		63, 5, 1, 0, 0, 0, 64, 65, 5, 6, 0, 0, 65, 76, 5, 55, 0, 0, 66, 67, 5,
		7, 0, 0, 67, 72, 5, 55, 0, 0, 68, 69, 5, 8, 0, 0, 69, 71, 5, 55, 0, 0,
		70, 68, 1, 0, 0, 0, 71, 74, 1, 0, 0, 0, 72, 70, 1, 0, 0, 0, 72, 73, 1,
		0, 0, 0, 73, 75, 1, 0, 0, 0, 74, 72, 1, 0, 0, 0, 75, 77, 5, 9, 0, 0, 76,
		66, 1, 0, 0, 0, 76, 77, 1, 0, 0, 0, 77, 78, 1, 0, 0, 0, 78, 79, 5, 10,
		0, 0, 79, 80, 3, 18, 9, 0, 80, 81, 5, 4, 0, 0, 81, 7, 1, 0, 0, 0, 82, 83,
		5, 11, 0, 0, 83, 84, 5, 57, 0, 0, 84, 85, 3, 18, 9, 0, 85, 86, 5, 4, 0,
		0, 86, 9, 1, 0, 0, 0, 87, 88, 5, 12, 0, 0, 88, 90, 5, 57, 0, 0, 89, 91,
		3, 14, 7, 0, 90, 89, 1, 0, 0, 0, 90, 91, 1, 0, 0, 0, 91, 92, 1, 0, 0, 0,
		92, 93, 5, 4, 0, 0, 93, 11, 1, 0, 0, 0, 94, 95, 5, 13, 0, 0, 95, 110, 5,
		57, 0, 0, 96, 97, 5, 14, 0, 0, 97, 98, 3, 14, 7, 0, 98, 99, 5, 15, 0, 0,
		99, 111, 1, 0, 0, 0, 100, 101, 5, 7, 0, 0, 101, 102, 3, 14, 7, 0, 102,
		103, 5, 9, 0, 0, 103, 111, 1, 0, 0, 0, 104, 105, 5, 7, 0, 0, 105, 106,
		5, 7, 0, 0, 106, 107, 3, 14, 7, 0, 107, 108, 5, 9, 0, 0, 108, 109, 5, 9,
		0, 0, 109, 111, 1, 0, 0, 0, 110, 96, 1, 0, 0, 0, 110, 100, 1, 0, 0, 0,
		110, 104, 1, 0, 0, 0, 110, 111, 1, 0, 0, 0, 111, 112, 1, 0, 0, 0, 112,
		113, 3, 16, 8, 0, 113, 114, 5, 4, 0, 0, 114, 13, 1, 0, 0, 0, 115, 120,
		5, 57, 0, 0, 116, 117, 5, 8, 0, 0, 117, 119, 5, 57, 0, 0, 118, 116, 1,
		0, 0, 0, 119, 122, 1, 0, 0, 0, 120, 118, 1, 0, 0, 0, 120, 121, 1, 0, 0,
		0, 121, 15, 1, 0, 0, 0, 122, 120, 1, 0, 0, 0, 123, 131, 5, 56, 0, 0, 124,
		125, 5, 16, 0, 0, 125, 131, 3, 18, 9, 0, 126, 127, 5, 7, 0, 0, 127, 128,
		3, 16, 8, 0, 128, 129, 5, 9, 0, 0, 129, 131, 1, 0, 0, 0, 130, 123, 1, 0,
		0, 0, 130, 124, 1, 0, 0, 0, 130, 126, 1, 0, 0, 0, 131, 135, 1, 0, 0, 0,
		132, 133, 3, 26, 13, 0, 133, 134, 3, 16, 8, 0, 134, 136, 1, 0, 0, 0, 135,
		132, 1, 0, 0, 0, 135, 136, 1, 0, 0, 0, 136, 17, 1, 0, 0, 0, 137, 138, 7,
		0, 0, 0, 138, 159, 3, 18, 9, 0, 139, 142, 7, 1, 0, 0, 140, 141, 5, 22,
		0, 0, 141, 143, 5, 56, 0, 0, 142, 140, 1, 0, 0, 0, 142, 143, 1, 0, 0, 0,
		143, 144, 1, 0, 0, 0, 144, 159, 3, 18, 9, 0, 145, 146, 7, 2, 0, 0, 146,
		147, 7, 3, 0, 0, 147, 159, 3, 18, 9, 0, 148, 149, 7, 2, 0, 0, 149, 150,
		3, 18, 9, 0, 150, 151, 5, 28, 0, 0, 151, 152, 3, 18, 9, 0, 152, 159, 1,
		0, 0, 0, 153, 156, 3, 20, 10, 0, 154, 155, 7, 4, 0, 0, 155, 157, 3, 18,
		9, 0, 156, 154, 1, 0, 0, 0, 156, 157, 1, 0, 0, 0, 157, 159, 1, 0, 0, 0,
		158, 137, 1, 0, 0, 0, 158, 139, 1, 0, 0, 0, 158, 145, 1, 0, 0, 0, 158,
		148, 1, 0, 0, 0, 158, 153, 1, 0, 0, 0, 159, 19, 1, 0, 0, 0, 160, 161, 5,
		7, 0, 0, 161, 162, 3, 18, 9, 0, 162, 163, 5, 9, 0, 0, 163, 205, 1, 0, 0,
		0, 164, 205, 7, 5, 0, 0, 165, 166, 5, 35, 0, 0, 166, 170, 3, 24, 12, 0,
		167, 168, 3, 26, 13, 0, 168, 169, 5, 56, 0, 0, 169, 171, 1, 0, 0, 0, 170,
		167, 1, 0, 0, 0, 170, 171, 1, 0, 0, 0, 171, 172, 1, 0, 0, 0, 172, 173,
		5, 36, 0, 0, 173, 205, 1, 0, 0, 0, 174, 186, 5, 55, 0, 0, 175, 176, 5,
		7, 0, 0, 176, 181, 3, 18, 9, 0, 177, 178, 5, 8, 0, 0, 178, 180, 3, 18,
		9, 0, 179, 177, 1, 0, 0, 0, 180, 183, 1, 0, 0, 0, 181, 179, 1, 0, 0, 0,
		181, 182, 1, 0, 0, 0, 182, 184, 1, 0, 0, 0, 183, 181, 1, 0, 0, 0, 184,
		185, 5, 9, 0, 0, 185, 187, 1, 0, 0, 0, 186, 175, 1, 0, 0, 0, 186, 187,
		1, 0, 0, 0, 187, 205, 1, 0, 0, 0, 188, 189, 5, 37, 0, 0, 189, 190, 3, 18,
		9, 0, 190, 191, 5, 38, 0, 0, 191, 194, 3, 18, 9, 0, 192, 193, 5, 39, 0,
		0, 193, 195, 3, 18, 9, 0, 194, 192, 1, 0, 0, 0, 194, 195, 1, 0, 0, 0, 195,
		196, 1, 0, 0, 0, 196, 197, 5, 40, 0, 0, 197, 205, 1, 0, 0, 0, 198, 200,
		7, 6, 0, 0, 199, 201, 3, 22, 11, 0, 200, 199, 1, 0, 0, 0, 201, 202, 1,
		0, 0, 0, 202, 200, 1, 0, 0, 0, 202, 203, 1, 0, 0, 0, 203, 205, 1, 0, 0,
		0, 204, 160, 1, 0, 0, 0, 204, 164, 1, 0, 0, 0, 204, 165, 1, 0, 0, 0, 204,
		174, 1, 0, 0, 0, 204, 188, 1, 0, 0, 0, 204, 198, 1, 0, 0, 0, 205, 21, 1,
		0, 0, 0, 206, 211, 5, 7, 0, 0, 207, 210, 3, 22, 11, 0, 208, 210, 8, 7,
		0, 0, 209, 207, 1, 0, 0, 0, 209, 208, 1, 0, 0, 0, 210, 213, 1, 0, 0, 0,
		211, 209, 1, 0, 0, 0, 211, 212, 1, 0, 0, 0, 212, 214, 1, 0, 0, 0, 213,
		211, 1, 0, 0, 0, 214, 215, 5, 9, 0, 0, 215, 23, 1, 0, 0, 0, 216, 217, 8,
		8, 0, 0, 217, 25, 1, 0, 0, 0, 218, 219, 7, 9, 0, 0, 219, 27, 1, 0, 0, 0,
		24, 33, 35, 43, 50, 56, 62, 72, 76, 90, 110, 120, 130, 135, 142, 156, 158,
		170, 181, 186, 194, 202, 204, 209, 211,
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

// ExperimentParserInit initializes any static state used to implement ExperimentParser. By default the
// static state used to implement the parser is lazily initialized during the first call to
// NewExperimentParser(). You can call this function if you wish to initialize the static state ahead
// of time.
func ExperimentParserInit() {
	staticData := &ExperimentParserStaticData
	staticData.once.Do(experimentParserInit)
}

// NewExperimentParser produces a new parser instance for the optional input antlr.TokenStream.
func NewExperimentParser(input antlr.TokenStream) *ExperimentParser {
	ExperimentParserInit()
	this := new(ExperimentParser)
	this.BaseParser = antlr.NewBaseParser(input)
	staticData := &ExperimentParserStaticData
	this.Interpreter = antlr.NewParserATNSimulator(this, staticData.atn, staticData.decisionToDFA, staticData.PredictionContextCache)
	this.RuleNames = staticData.RuleNames
	this.LiteralNames = staticData.LiteralNames
	this.SymbolicNames = staticData.SymbolicNames
	this.GrammarFileName = "Experiment.g4"

	return this
}

// ExperimentParser tokens.
const (
	ExperimentParserEOF     = antlr.TokenEOF
	ExperimentParserT__0    = 1
	ExperimentParserT__1    = 2
	ExperimentParserT__2    = 3
	ExperimentParserT__3    = 4
	ExperimentParserT__4    = 5
	ExperimentParserT__5    = 6
	ExperimentParserT__6    = 7
	ExperimentParserT__7    = 8
	ExperimentParserT__8    = 9
	ExperimentParserT__9    = 10
	ExperimentParserT__10   = 11
	ExperimentParserT__11   = 12
	ExperimentParserT__12   = 13
	ExperimentParserT__13   = 14
	ExperimentParserT__14   = 15
	ExperimentParserT__15   = 16
	ExperimentParserT__16   = 17
	ExperimentParserT__17   = 18
	ExperimentParserT__18   = 19
	ExperimentParserT__19   = 20
	ExperimentParserT__20   = 21
	ExperimentParserT__21   = 22
	ExperimentParserT__22   = 23
	ExperimentParserT__23   = 24
	ExperimentParserT__24   = 25
	ExperimentParserT__25   = 26
	ExperimentParserT__26   = 27
	ExperimentParserT__27   = 28
	ExperimentParserT__28   = 29
	ExperimentParserT__29   = 30
	ExperimentParserT__30   = 31
	ExperimentParserT__31   = 32
	ExperimentParserT__32   = 33
	ExperimentParserT__33   = 34
	ExperimentParserT__34   = 35
	ExperimentParserT__35   = 36
	ExperimentParserT__36   = 37
	ExperimentParserT__37   = 38
	ExperimentParserT__38   = 39
	ExperimentParserT__39   = 40
	ExperimentParserT__40   = 41
	ExperimentParserT__41   = 42
	ExperimentParserT__42   = 43
	ExperimentParserT__43   = 44
	ExperimentParserT__44   = 45
	ExperimentParserT__45   = 46
	ExperimentParserT__46   = 47
	ExperimentParserT__47   = 48
	ExperimentParserT__48   = 49
	ExperimentParserT__49   = 50
	ExperimentParserT__50   = 51
	ExperimentParserT__51   = 52
	ExperimentParserT__52   = 53
	ExperimentParserT__53   = 54
	ExperimentParserNAME    = 55
	ExperimentParserNUMBER  = 56
	ExperimentParserSTRING  = 57
	ExperimentParserCOMMENT = 58
	ExperimentParserBLANK   = 59
	ExperimentParserOTHER   = 60
)

// ExperimentParser rules.
const (
	ExperimentParserRULE_experiment = 0
	ExperimentParserRULE_questions  = 1
	ExperimentParserRULE_model      = 2
	ExperimentParserRULE_macro      = 3
	ExperimentParserRULE_check      = 4
	ExperimentParserRULE_output     = 5
	ExperimentParserRULE_ask        = 6
	ExperimentParserRULE_strings    = 7
	ExperimentParserRULE_quantity   = 8
	ExperimentParserRULE_formula    = 9
	ExperimentParserRULE_operand    = 10
	ExperimentParserRULE_bracketed  = 11
	ExperimentParserRULE_word       = 12
	ExperimentParserRULE_relation   = 13
)

// IExperimentContext is an interface to support dynamic dispatch.
type IExperimentContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Model() IModelContext
	EOF() antlr.TerminalNode
	AllMacro() []IMacroContext
	Macro(i int) IMacroContext
	AllCheck() []ICheckContext
	Check(i int) ICheckContext
	AllOutput() []IOutputContext
	Output(i int) IOutputContext
	AllAsk() []IAskContext
	Ask(i int) IAskContext

	// IsExperimentContext differentiates from other interfaces.
	IsExperimentContext()
}

type ExperimentContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyExperimentContext() *ExperimentContext {
	var p = new(ExperimentContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ExperimentParserRULE_experiment
	return p
}

func InitEmptyExperimentContext(p *ExperimentContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ExperimentParserRULE_experiment
}

func (*ExperimentContext) IsExperimentContext() {}

func NewExperimentContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ExperimentContext {
	var p = new(ExperimentContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = ExperimentParserRULE_experiment

	return p
}

func (s *ExperimentContext) GetParser() antlr.Parser { return s.parser }

func (s *ExperimentContext) Model() IModelContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IModelContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IModelContext)
}

func (s *ExperimentContext) EOF() antlr.TerminalNode {
	return s.GetToken(ExperimentParserEOF, 0)
}

func (s *ExperimentContext) AllMacro() []IMacroContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IMacroContext); ok {
			len++
		}
	}

	tst := make([]IMacroContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IMacroContext); ok {
			tst[i] = t.(IMacroContext)
			i++
		}
	}

	return tst
}

func (s *ExperimentContext) Macro(i int) IMacroContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IMacroContext); ok {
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

	return t.(IMacroContext)
}

func (s *ExperimentContext) AllCheck() []ICheckContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ICheckContext); ok {
			len++
		}
	}

	tst := make([]ICheckContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ICheckContext); ok {
			tst[i] = t.(ICheckContext)
			i++
		}
	}

	return tst
}

func (s *ExperimentContext) Check(i int) ICheckContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ICheckContext); ok {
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

	return t.(ICheckContext)
}

func (s *ExperimentContext) AllOutput() []IOutputContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IOutputContext); ok {
			len++
		}
	}

	tst := make([]IOutputContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IOutputContext); ok {
			tst[i] = t.(IOutputContext)
			i++
		}
	}

	return tst
}

func (s *ExperimentContext) Output(i int) IOutputContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOutputContext); ok {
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

	return t.(IOutputContext)
}

func (s *ExperimentContext) AllAsk() []IAskContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IAskContext); ok {
			len++
		}
	}

	tst := make([]IAskContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IAskContext); ok {
			tst[i] = t.(IAskContext)
			i++
		}
	}

	return tst
}

func (s *ExperimentContext) Ask(i int) IAskContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IAskContext); ok {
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

	return t.(IAskContext)
}

func (s *ExperimentContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ExperimentContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *ExperimentParser) Experiment() (localctx IExperimentContext) {
	localctx = NewExperimentContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 0, ExperimentParserRULE_experiment)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(28)
		p.Model()
	}
	p.SetState(35)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&14400) != 0 {
		p.SetState(33)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case ExperimentParserT__5:
			{
				p.SetState(29)
				p.Macro()
			}

		case ExperimentParserT__10:
			{
				p.SetState(30)
				p.Check()
			}

		case ExperimentParserT__11:
			{
				p.SetState(31)
				p.Output()
			}

		case ExperimentParserT__12:
			{
				p.SetState(32)
				p.Ask()
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

		p.SetState(37)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(38)
		p.Match(ExperimentParserEOF)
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

// IQuestionsContext is an interface to support dynamic dispatch.
type IQuestionsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	EOF() antlr.TerminalNode
	AllAsk() []IAskContext
	Ask(i int) IAskContext

	// IsQuestionsContext differentiates from other interfaces.
	IsQuestionsContext()
}

type QuestionsContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyQuestionsContext() *QuestionsContext {
	var p = new(QuestionsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ExperimentParserRULE_questions
	return p
}

func InitEmptyQuestionsContext(p *QuestionsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ExperimentParserRULE_questions
}

func (*QuestionsContext) IsQuestionsContext() {}

func NewQuestionsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *QuestionsContext {
	var p = new(QuestionsContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = ExperimentParserRULE_questions

	return p
}

func (s *QuestionsContext) GetParser() antlr.Parser { return s.parser }

func (s *QuestionsContext) EOF() antlr.TerminalNode {
	return s.GetToken(ExperimentParserEOF, 0)
}

func (s *QuestionsContext) AllAsk() []IAskContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IAskContext); ok {
			len++
		}
	}

	tst := make([]IAskContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IAskContext); ok {
			tst[i] = t.(IAskContext)
			i++
		}
	}

	return tst
}

func (s *QuestionsContext) Ask(i int) IAskContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IAskContext); ok {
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

	return t.(IAskContext)
}

func (s *QuestionsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *QuestionsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *ExperimentParser) Questions() (localctx IQuestionsContext) {
	localctx = NewQuestionsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 2, ExperimentParserRULE_questions)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(43)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == ExperimentParserT__12 {
		{
			p.SetState(40)
			p.Ask()
		}

		p.SetState(45)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(46)
		p.Match(ExperimentParserEOF)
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

// IModelContext is an interface to support dynamic dispatch.
type IModelContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetFrame returns the frame token.
	GetFrame() antlr.Token

	// GetSpace returns the space token.
	GetSpace() antlr.Token

	// GetValuation returns the valuation token.
	GetValuation() antlr.Token

	// GetUri returns the uri token.
	GetUri() antlr.Token

	// SetFrame sets the frame token.
	SetFrame(antlr.Token)

	// SetSpace sets the space token.
	SetSpace(antlr.Token)

	// SetValuation sets the valuation token.
	SetValuation(antlr.Token)

	// SetUri sets the uri token.
	SetUri(antlr.Token)

	// Getter signatures
	AllSTRING() []antlr.TerminalNode
	STRING(i int) antlr.TerminalNode

	// IsModelContext differentiates from other interfaces.
	IsModelContext()
}

type ModelContext struct {
	antlr.BaseParserRuleContext
	parser    antlr.Parser
	frame     antlr.Token
	space     antlr.Token
	valuation antlr.Token
	uri       antlr.Token
}

func NewEmptyModelContext() *ModelContext {
	var p = new(ModelContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ExperimentParserRULE_model
	return p
}

func InitEmptyModelContext(p *ModelContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ExperimentParserRULE_model
}

func (*ModelContext) IsModelContext() {}

func NewModelContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ModelContext {
	var p = new(ModelContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = ExperimentParserRULE_model

	return p
}

func (s *ModelContext) GetParser() antlr.Parser { return s.parser }

func (s *ModelContext) GetFrame() antlr.Token { return s.frame }

func (s *ModelContext) GetSpace() antlr.Token { return s.space }

func (s *ModelContext) GetValuation() antlr.Token { return s.valuation }

func (s *ModelContext) GetUri() antlr.Token { return s.uri }

func (s *ModelContext) SetFrame(v antlr.Token) { s.frame = v }

func (s *ModelContext) SetSpace(v antlr.Token) { s.space = v }

func (s *ModelContext) SetValuation(v antlr.Token) { s.valuation = v }

func (s *ModelContext) SetUri(v antlr.Token) { s.uri = v }

func (s *ModelContext) AllSTRING() []antlr.TerminalNode {
	return s.GetTokens(ExperimentParserSTRING)
}

func (s *ModelContext) STRING(i int) antlr.TerminalNode {
	return s.GetToken(ExperimentParserSTRING, i)
}

func (s *ModelContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ModelContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *ExperimentParser) Model() (localctx IModelContext) {
	localctx = NewModelContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 4, ExperimentParserRULE_model)
	var _la int

	p.SetState(62)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case ExperimentParserT__0, ExperimentParserT__1:
		p.EnterOuterAlt(localctx, 1)
		p.SetState(50)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == ExperimentParserT__0 {
			{
				p.SetState(48)
				p.Match(ExperimentParserT__0)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(49)

				var _m = p.Match(ExperimentParserSTRING)

				localctx.(*ModelContext).frame = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(52)
			p.Match(ExperimentParserT__1)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(53)

			var _m = p.Match(ExperimentParserSTRING)

			localctx.(*ModelContext).space = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(56)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == ExperimentParserT__2 {
			{
				p.SetState(54)
				p.Match(ExperimentParserT__2)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(55)

				var _m = p.Match(ExperimentParserSTRING)

				localctx.(*ModelContext).valuation = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(58)
			p.Match(ExperimentParserT__3)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case ExperimentParserT__4:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(59)
			p.Match(ExperimentParserT__4)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(60)

			var _m = p.Match(ExperimentParserSTRING)

			localctx.(*ModelContext).uri = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(61)
			p.Match(ExperimentParserT__3)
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

// IMacroContext is an interface to support dynamic dispatch.
type IMacroContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetName returns the name token.
	GetName() antlr.Token

	// Get_NAME returns the _NAME token.
	Get_NAME() antlr.Token

	// SetName sets the name token.
	SetName(antlr.Token)

	// Set_NAME sets the _NAME token.
	Set_NAME(antlr.Token)

	// GetParameters returns the parameters token list.
	GetParameters() []antlr.Token

	// SetParameters sets the parameters token list.
	SetParameters([]antlr.Token)

	// Getter signatures
	Formula() IFormulaContext
	AllNAME() []antlr.TerminalNode
	NAME(i int) antlr.TerminalNode

	// IsMacroContext differentiates from other interfaces.
	IsMacroContext()
}

type MacroContext struct {
	antlr.BaseParserRuleContext
	parser     antlr.Parser
	name       antlr.Token
	_NAME      antlr.Token
	parameters []antlr.Token
}

func NewEmptyMacroContext() *MacroContext {
	var p = new(MacroContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ExperimentParserRULE_macro
	return p
}

func InitEmptyMacroContext(p *MacroContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ExperimentParserRULE_macro
}

func (*MacroContext) IsMacroContext() {}

func NewMacroContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *MacroContext {
	var p = new(MacroContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = ExperimentParserRULE_macro

	return p
}

func (s *MacroContext) GetParser() antlr.Parser { return s.parser }

func (s *MacroContext) GetName() antlr.Token { return s.name }

func (s *MacroContext) Get_NAME() antlr.Token { return s._NAME }

func (s *MacroContext) SetName(v antlr.Token) { s.name = v }

func (s *MacroContext) Set_NAME(v antlr.Token) { s._NAME = v }

func (s *MacroContext) GetParameters() []antlr.Token { return s.parameters }

func (s *MacroContext) SetParameters(v []antlr.Token) { s.parameters = v }

func (s *MacroContext) Formula() IFormulaContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IFormulaContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IFormulaContext)
}

func (s *MacroContext) AllNAME() []antlr.TerminalNode {
	return s.GetTokens(ExperimentParserNAME)
}

func (s *MacroContext) NAME(i int) antlr.TerminalNode {
	return s.GetToken(ExperimentParserNAME, i)
}

func (s *MacroContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *MacroContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *ExperimentParser) Macro() (localctx IMacroContext) {
	localctx = NewMacroContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 6, ExperimentParserRULE_macro)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(64)
		p.Match(ExperimentParserT__5)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(65)

		var _m = p.Match(ExperimentParserNAME)

		localctx.(*MacroContext).name = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(76)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == ExperimentParserT__6 {
		{
			p.SetState(66)
			p.Match(ExperimentParserT__6)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(67)

			var _m = p.Match(ExperimentParserNAME)

			localctx.(*MacroContext)._NAME = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		localctx.(*MacroContext).parameters = append(localctx.(*MacroContext).parameters, localctx.(*MacroContext)._NAME)
		p.SetState(72)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == ExperimentParserT__7 {
			{
				p.SetState(68)
				p.Match(ExperimentParserT__7)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(69)

				var _m = p.Match(ExperimentParserNAME)

				localctx.(*MacroContext)._NAME = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			localctx.(*MacroContext).parameters = append(localctx.(*MacroContext).parameters, localctx.(*MacroContext)._NAME)

			p.SetState(74)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(75)
			p.Match(ExperimentParserT__8)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(78)
		p.Match(ExperimentParserT__9)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(79)
		p.Formula()
	}
	{
		p.SetState(80)
		p.Match(ExperimentParserT__3)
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

// ICheckContext is an interface to support dynamic dispatch.
type ICheckContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetColour returns the colour token.
	GetColour() antlr.Token

	// SetColour sets the colour token.
	SetColour(antlr.Token)

	// Getter signatures
	Formula() IFormulaContext
	STRING() antlr.TerminalNode

	// IsCheckContext differentiates from other interfaces.
	IsCheckContext()
}

type CheckContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	colour antlr.Token
}

func NewEmptyCheckContext() *CheckContext {
	var p = new(CheckContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ExperimentParserRULE_check
	return p
}

func InitEmptyCheckContext(p *CheckContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ExperimentParserRULE_check
}

func (*CheckContext) IsCheckContext() {}

func NewCheckContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *CheckContext {
	var p = new(CheckContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = ExperimentParserRULE_check

	return p
}

func (s *CheckContext) GetParser() antlr.Parser { return s.parser }

func (s *CheckContext) GetColour() antlr.Token { return s.colour }

func (s *CheckContext) SetColour(v antlr.Token) { s.colour = v }

func (s *CheckContext) Formula() IFormulaContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IFormulaContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IFormulaContext)
}

func (s *CheckContext) STRING() antlr.TerminalNode {
	return s.GetToken(ExperimentParserSTRING, 0)
}

func (s *CheckContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *CheckContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *ExperimentParser) Check() (localctx ICheckContext) {
	localctx = NewCheckContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 8, ExperimentParserRULE_check)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(82)
		p.Match(ExperimentParserT__10)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(83)

		var _m = p.Match(ExperimentParserSTRING)

		localctx.(*CheckContext).colour = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(84)
		p.Formula()
	}
	{
		p.SetState(85)
		p.Match(ExperimentParserT__3)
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

// IOutputContext is an interface to support dynamic dispatch.
type IOutputContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetPrefix returns the prefix token.
	GetPrefix() antlr.Token

	// SetPrefix sets the prefix token.
	SetPrefix(antlr.Token)

	// Getter signatures
	STRING() antlr.TerminalNode
	Strings() IStringsContext

	// IsOutputContext differentiates from other interfaces.
	IsOutputContext()
}

type OutputContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	prefix antlr.Token
}

func NewEmptyOutputContext() *OutputContext {
	var p = new(OutputContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ExperimentParserRULE_output
	return p
}

func InitEmptyOutputContext(p *OutputContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ExperimentParserRULE_output
}

func (*OutputContext) IsOutputContext() {}

func NewOutputContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *OutputContext {
	var p = new(OutputContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = ExperimentParserRULE_output

	return p
}

func (s *OutputContext) GetParser() antlr.Parser { return s.parser }

func (s *OutputContext) GetPrefix() antlr.Token { return s.prefix }

func (s *OutputContext) SetPrefix(v antlr.Token) { s.prefix = v }

func (s *OutputContext) STRING() antlr.TerminalNode {
	return s.GetToken(ExperimentParserSTRING, 0)
}

func (s *OutputContext) Strings() IStringsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IStringsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IStringsContext)
}

func (s *OutputContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *OutputContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *ExperimentParser) Output() (localctx IOutputContext) {
	localctx = NewOutputContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 10, ExperimentParserRULE_output)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(87)
		p.Match(ExperimentParserT__11)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(88)

		var _m = p.Match(ExperimentParserSTRING)

		localctx.(*OutputContext).prefix = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(90)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == ExperimentParserSTRING {
		{
			p.SetState(89)
			p.Strings()
		}

	}
	{
		p.SetState(92)
		p.Match(ExperimentParserT__3)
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

// IAskContext is an interface to support dynamic dispatch.
type IAskContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetId returns the id token.
	GetId() antlr.Token

	// SetId sets the id token.
	SetId(antlr.Token)

	// Getter signatures
	Quantity() IQuantityContext
	STRING() antlr.TerminalNode
	Strings() IStringsContext

	// IsAskContext differentiates from other interfaces.
	IsAskContext()
}

type AskContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	id     antlr.Token
}

func NewEmptyAskContext() *AskContext {
	var p = new(AskContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ExperimentParserRULE_ask
	return p
}

func InitEmptyAskContext(p *AskContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ExperimentParserRULE_ask
}

func (*AskContext) IsAskContext() {}

func NewAskContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *AskContext {
	var p = new(AskContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = ExperimentParserRULE_ask

	return p
}

func (s *AskContext) GetParser() antlr.Parser { return s.parser }

func (s *AskContext) GetId() antlr.Token { return s.id }

func (s *AskContext) SetId(v antlr.Token) { s.id = v }

func (s *AskContext) Quantity() IQuantityContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IQuantityContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IQuantityContext)
}

func (s *AskContext) STRING() antlr.TerminalNode {
	return s.GetToken(ExperimentParserSTRING, 0)
}

func (s *AskContext) Strings() IStringsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IStringsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IStringsContext)
}

func (s *AskContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *AskContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *ExperimentParser) Ask() (localctx IAskContext) {
	localctx = NewAskContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 12, ExperimentParserRULE_ask)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(94)
		p.Match(ExperimentParserT__12)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(95)

		var _m = p.Match(ExperimentParserSTRING)

		localctx.(*AskContext).id = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(110)
	p.GetErrorHandler().Sync(p)

	if p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 9, p.GetParserRuleContext()) == 1 {
		{
			p.SetState(96)
			p.Match(ExperimentParserT__13)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(97)
			p.Strings()
		}
		{
			p.SetState(98)
			p.Match(ExperimentParserT__14)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	} else if p.HasError() { // JIM
		goto errorExit
	} else if p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 9, p.GetParserRuleContext()) == 2 {
		{
			p.SetState(100)
			p.Match(ExperimentParserT__6)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(101)
			p.Strings()
		}
		{
			p.SetState(102)
			p.Match(ExperimentParserT__8)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	} else if p.HasError() { // JIM
		goto errorExit
	} else if p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 9, p.GetParserRuleContext()) == 3 {
		{
			p.SetState(104)
			p.Match(ExperimentParserT__6)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(105)
			p.Match(ExperimentParserT__6)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(106)
			p.Strings()
		}
		{
			p.SetState(107)
			p.Match(ExperimentParserT__8)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(108)
			p.Match(ExperimentParserT__8)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	} else if p.HasError() { // JIM
		goto errorExit
	}
	{
		p.SetState(112)
		p.Quantity()
	}
	{
		p.SetState(113)
		p.Match(ExperimentParserT__3)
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

// IStringsContext is an interface to support dynamic dispatch.
type IStringsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllSTRING() []antlr.TerminalNode
	STRING(i int) antlr.TerminalNode

	// IsStringsContext differentiates from other interfaces.
	IsStringsContext()
}

type StringsContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyStringsContext() *StringsContext {
	var p = new(StringsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ExperimentParserRULE_strings
	return p
}

func InitEmptyStringsContext(p *StringsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ExperimentParserRULE_strings
}

func (*StringsContext) IsStringsContext() {}

func NewStringsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *StringsContext {
	var p = new(StringsContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = ExperimentParserRULE_strings

	return p
}

func (s *StringsContext) GetParser() antlr.Parser { return s.parser }

func (s *StringsContext) AllSTRING() []antlr.TerminalNode {
	return s.GetTokens(ExperimentParserSTRING)
}

func (s *StringsContext) STRING(i int) antlr.TerminalNode {
	return s.GetToken(ExperimentParserSTRING, i)
}

func (s *StringsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *StringsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *ExperimentParser) Strings() (localctx IStringsContext) {
	localctx = NewStringsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 14, ExperimentParserRULE_strings)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(115)
		p.Match(ExperimentParserSTRING)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(120)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == ExperimentParserT__7 {
		{
			p.SetState(116)
			p.Match(ExperimentParserT__7)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(117)
			p.Match(ExperimentParserSTRING)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

		p.SetState(122)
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

// IQuantityContext is an interface to support dynamic dispatch.
type IQuantityContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetInner returns the inner rule contexts.
	GetInner() IQuantityContext

	// GetRight returns the right rule contexts.
	GetRight() IQuantityContext

	// SetInner sets the inner rule contexts.
	SetInner(IQuantityContext)

	// SetRight sets the right rule contexts.
	SetRight(IQuantityContext)

	// Getter signatures
	NUMBER() antlr.TerminalNode
	Formula() IFormulaContext
	AllQuantity() []IQuantityContext
	Quantity(i int) IQuantityContext
	Relation() IRelationContext

	// IsQuantityContext differentiates from other interfaces.
	IsQuantityContext()
}

type QuantityContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	inner  IQuantityContext
	right  IQuantityContext
}

func NewEmptyQuantityContext() *QuantityContext {
	var p = new(QuantityContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ExperimentParserRULE_quantity
	return p
}

func InitEmptyQuantityContext(p *QuantityContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ExperimentParserRULE_quantity
}

func (*QuantityContext) IsQuantityContext() {}

func NewQuantityContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *QuantityContext {
	var p = new(QuantityContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = ExperimentParserRULE_quantity

	return p
}

func (s *QuantityContext) GetParser() antlr.Parser { return s.parser }

func (s *QuantityContext) GetInner() IQuantityContext { return s.inner }

func (s *QuantityContext) GetRight() IQuantityContext { return s.right }

func (s *QuantityContext) SetInner(v IQuantityContext) { s.inner = v }

func (s *QuantityContext) SetRight(v IQuantityContext) { s.right = v }

func (s *QuantityContext) NUMBER() antlr.TerminalNode {
	return s.GetToken(ExperimentParserNUMBER, 0)
}

func (s *QuantityContext) Formula() IFormulaContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IFormulaContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IFormulaContext)
}

func (s *QuantityContext) AllQuantity() []IQuantityContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IQuantityContext); ok {
			len++
		}
	}

	tst := make([]IQuantityContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IQuantityContext); ok {
			tst[i] = t.(IQuantityContext)
			i++
		}
	}

	return tst
}

func (s *QuantityContext) Quantity(i int) IQuantityContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IQuantityContext); ok {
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

	return t.(IQuantityContext)
}

func (s *QuantityContext) Relation() IRelationContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IRelationContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IRelationContext)
}

func (s *QuantityContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *QuantityContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *ExperimentParser) Quantity() (localctx IQuantityContext) {
	localctx = NewQuantityContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 16, ExperimentParserRULE_quantity)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(130)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case ExperimentParserNUMBER:
		{
			p.SetState(123)
			p.Match(ExperimentParserNUMBER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case ExperimentParserT__15:
		{
			p.SetState(124)
			p.Match(ExperimentParserT__15)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(125)
			p.Formula()
		}

	case ExperimentParserT__6:
		{
			p.SetState(126)
			p.Match(ExperimentParserT__6)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(127)

			var _x = p.Quantity()

			localctx.(*QuantityContext).inner = _x
		}
		{
			p.SetState(128)
			p.Match(ExperimentParserT__8)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	p.SetState(135)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&35747322042254336) != 0 {
		{
			p.SetState(132)
			p.Relation()
		}
		{
			p.SetState(133)

			var _x = p.Quantity()

			localctx.(*QuantityContext).right = _x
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

// IFormulaContext is an interface to support dynamic dispatch.
type IFormulaContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser
	// IsFormulaContext differentiates from other interfaces.
	IsFormulaContext()
}

type FormulaContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyFormulaContext() *FormulaContext {
	var p = new(FormulaContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ExperimentParserRULE_formula
	return p
}

func InitEmptyFormulaContext(p *FormulaContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ExperimentParserRULE_formula
}

func (*FormulaContext) IsFormulaContext() {}

func NewFormulaContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *FormulaContext {
	var p = new(FormulaContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = ExperimentParserRULE_formula

	return p
}

func (s *FormulaContext) GetParser() antlr.Parser { return s.parser }

func (s *FormulaContext) CopyAll(ctx *FormulaContext) {
	s.CopyFrom(&ctx.BaseParserRuleContext)
}

func (s *FormulaContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *FormulaContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

type PrefixContext struct {
	FormulaContext
	op antlr.Token
}

func NewPrefixContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *PrefixContext {
	var p = new(PrefixContext)

	InitEmptyFormulaContext(&p.FormulaContext)
	p.parser = parser
	p.CopyAll(ctx.(*FormulaContext))

	return p
}

func (s *PrefixContext) GetOp() antlr.Token { return s.op }

func (s *PrefixContext) SetOp(v antlr.Token) { s.op = v }

func (s *PrefixContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PrefixContext) Formula() IFormulaContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IFormulaContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IFormulaContext)
}

type UntilContext struct {
	FormulaContext
	path antlr.Token
}

func NewUntilContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *UntilContext {
	var p = new(UntilContext)

	InitEmptyFormulaContext(&p.FormulaContext)
	p.parser = parser
	p.CopyAll(ctx.(*FormulaContext))

	return p
}

func (s *UntilContext) GetPath() antlr.Token { return s.path }

func (s *UntilContext) SetPath(v antlr.Token) { s.path = v }

func (s *UntilContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *UntilContext) AllFormula() []IFormulaContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IFormulaContext); ok {
			len++
		}
	}

	tst := make([]IFormulaContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IFormulaContext); ok {
			tst[i] = t.(IFormulaContext)
			i++
		}
	}

	return tst
}

func (s *UntilContext) Formula(i int) IFormulaContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IFormulaContext); ok {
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

	return t.(IFormulaContext)
}

type InfixContext struct {
	FormulaContext
	op antlr.Token
}

func NewInfixContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *InfixContext {
	var p = new(InfixContext)

	InitEmptyFormulaContext(&p.FormulaContext)
	p.parser = parser
	p.CopyAll(ctx.(*FormulaContext))

	return p
}

func (s *InfixContext) GetOp() antlr.Token { return s.op }

func (s *InfixContext) SetOp(v antlr.Token) { s.op = v }

func (s *InfixContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *InfixContext) Operand() IOperandContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOperandContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOperandContext)
}

func (s *InfixContext) Formula() IFormulaContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IFormulaContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IFormulaContext)
}

type ClosureContext struct {
	FormulaContext
	op antlr.Token
}

func NewClosureContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *ClosureContext {
	var p = new(ClosureContext)

	InitEmptyFormulaContext(&p.FormulaContext)
	p.parser = parser
	p.CopyAll(ctx.(*FormulaContext))

	return p
}

func (s *ClosureContext) GetOp() antlr.Token { return s.op }

func (s *ClosureContext) SetOp(v antlr.Token) { s.op = v }

func (s *ClosureContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ClosureContext) Formula() IFormulaContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IFormulaContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IFormulaContext)
}

func (s *ClosureContext) NUMBER() antlr.TerminalNode {
	return s.GetToken(ExperimentParserNUMBER, 0)
}

type TemporalContext struct {
	FormulaContext
	path antlr.Token
	op   antlr.Token
}

func NewTemporalContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *TemporalContext {
	var p = new(TemporalContext)

	InitEmptyFormulaContext(&p.FormulaContext)
	p.parser = parser
	p.CopyAll(ctx.(*FormulaContext))

	return p
}

func (s *TemporalContext) GetPath() antlr.Token { return s.path }

func (s *TemporalContext) GetOp() antlr.Token { return s.op }

func (s *TemporalContext) SetPath(v antlr.Token) { s.path = v }

func (s *TemporalContext) SetOp(v antlr.Token) { s.op = v }

func (s *TemporalContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *TemporalContext) Formula() IFormulaContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IFormulaContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IFormulaContext)
}

func (p *ExperimentParser) Formula() (localctx IFormulaContext) {
	localctx = NewFormulaContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 18, ExperimentParserRULE_formula)
	var _la int

	p.SetState(158)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 15, p.GetParserRuleContext()) {
	case 1:
		localctx = NewPrefixContext(p, localctx)
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(137)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*PrefixContext).op = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&917504) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*PrefixContext).op = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(138)
			p.Formula()
		}

	case 2:
		localctx = NewClosureContext(p, localctx)
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(139)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*ClosureContext).op = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == ExperimentParserT__19 || _la == ExperimentParserT__20) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*ClosureContext).op = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		p.SetState(142)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == ExperimentParserT__21 {
			{
				p.SetState(140)
				p.Match(ExperimentParserT__21)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(141)
				p.Match(ExperimentParserNUMBER)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(144)
			p.Formula()
		}

	case 3:
		localctx = NewTemporalContext(p, localctx)
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(145)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*TemporalContext).path = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == ExperimentParserT__22 || _la == ExperimentParserT__23) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*TemporalContext).path = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(146)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*TemporalContext).op = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&234881024) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*TemporalContext).op = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(147)
			p.Formula()
		}

	case 4:
		localctx = NewUntilContext(p, localctx)
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(148)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*UntilContext).path = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == ExperimentParserT__22 || _la == ExperimentParserT__23) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*UntilContext).path = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(149)
			p.Formula()
		}
		{
			p.SetState(150)
			p.Match(ExperimentParserT__27)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(151)
			p.Formula()
		}

	case 5:
		localctx = NewInfixContext(p, localctx)
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(153)
			p.Operand()
		}
		p.SetState(156)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&8053063680) != 0 {
			{
				p.SetState(154)

				var _lt = p.GetTokenStream().LT(1)

				localctx.(*InfixContext).op = _lt

				_la = p.GetTokenStream().LA(1)

				if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&8053063680) != 0) {
					var _ri = p.GetErrorHandler().RecoverInline(p)

					localctx.(*InfixContext).op = _ri
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}
			{
				p.SetState(155)
				p.Formula()
			}

		}

	case antlr.ATNInvalidAltNumber:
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

// IOperandContext is an interface to support dynamic dispatch.
type IOperandContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser
	// IsOperandContext differentiates from other interfaces.
	IsOperandContext()
}

type OperandContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyOperandContext() *OperandContext {
	var p = new(OperandContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ExperimentParserRULE_operand
	return p
}

func InitEmptyOperandContext(p *OperandContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ExperimentParserRULE_operand
}

func (*OperandContext) IsOperandContext() {}

func NewOperandContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *OperandContext {
	var p = new(OperandContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = ExperimentParserRULE_operand

	return p
}

func (s *OperandContext) GetParser() antlr.Parser { return s.parser }

func (s *OperandContext) CopyAll(ctx *OperandContext) {
	s.CopyFrom(&ctx.BaseParserRuleContext)
}

func (s *OperandContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *OperandContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

type CallContext struct {
	OperandContext
}

func NewCallContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *CallContext {
	var p = new(CallContext)

	InitEmptyOperandContext(&p.OperandContext)
	p.parser = parser
	p.CopyAll(ctx.(*OperandContext))

	return p
}

func (s *CallContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *CallContext) NAME() antlr.TerminalNode {
	return s.GetToken(ExperimentParserNAME, 0)
}

func (s *CallContext) AllFormula() []IFormulaContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IFormulaContext); ok {
			len++
		}
	}

	tst := make([]IFormulaContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IFormulaContext); ok {
			tst[i] = t.(IFormulaContext)
			i++
		}
	}

	return tst
}

func (s *CallContext) Formula(i int) IFormulaContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IFormulaContext); ok {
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

	return t.(IFormulaContext)
}

type ConstantContext struct {
	OperandContext
	value antlr.Token
}

func NewConstantContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *ConstantContext {
	var p = new(ConstantContext)

	InitEmptyOperandContext(&p.OperandContext)
	p.parser = parser
	p.CopyAll(ctx.(*OperandContext))

	return p
}

func (s *ConstantContext) GetValue() antlr.Token { return s.value }

func (s *ConstantContext) SetValue(v antlr.Token) { s.value = v }

func (s *ConstantContext) GetRuleContext() antlr.RuleContext {
	return s
}

type AtomContext struct {
	OperandContext
}

func NewAtomContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *AtomContext {
	var p = new(AtomContext)

	InitEmptyOperandContext(&p.OperandContext)
	p.parser = parser
	p.CopyAll(ctx.(*OperandContext))

	return p
}

func (s *AtomContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *AtomContext) Word() IWordContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IWordContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IWordContext)
}

func (s *AtomContext) Relation() IRelationContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IRelationContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IRelationContext)
}

func (s *AtomContext) NUMBER() antlr.TerminalNode {
	return s.GetToken(ExperimentParserNUMBER, 0)
}

type BeyondContext struct {
	OperandContext
}

func NewBeyondContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *BeyondContext {
	var p = new(BeyondContext)

	InitEmptyOperandContext(&p.OperandContext)
	p.parser = parser
	p.CopyAll(ctx.(*OperandContext))

	return p
}

func (s *BeyondContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BeyondContext) AllFormula() []IFormulaContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IFormulaContext); ok {
			len++
		}
	}

	tst := make([]IFormulaContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IFormulaContext); ok {
			tst[i] = t.(IFormulaContext)
			i++
		}
	}

	return tst
}

func (s *BeyondContext) Formula(i int) IFormulaContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IFormulaContext); ok {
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

	return t.(IFormulaContext)
}

func (s *BeyondContext) AllBracketed() []IBracketedContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IBracketedContext); ok {
			len++
		}
	}

	tst := make([]IBracketedContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IBracketedContext); ok {
			tst[i] = t.(IBracketedContext)
			i++
		}
	}

	return tst
}

func (s *BeyondContext) Bracketed(i int) IBracketedContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBracketedContext); ok {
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

	return t.(IBracketedContext)
}

type GroupContext struct {
	OperandContext
}

func NewGroupContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *GroupContext {
	var p = new(GroupContext)

	InitEmptyOperandContext(&p.OperandContext)
	p.parser = parser
	p.CopyAll(ctx.(*OperandContext))

	return p
}

func (s *GroupContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *GroupContext) Formula() IFormulaContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IFormulaContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IFormulaContext)
}

func (p *ExperimentParser) Operand() (localctx IOperandContext) {
	localctx = NewOperandContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 20, ExperimentParserRULE_operand)
	var _la int

	p.SetState(204)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case ExperimentParserT__6:
		localctx = NewGroupContext(p, localctx)
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(160)
			p.Match(ExperimentParserT__6)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(161)
			p.Formula()
		}
		{
			p.SetState(162)
			p.Match(ExperimentParserT__8)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case ExperimentParserT__32, ExperimentParserT__33:
		localctx = NewConstantContext(p, localctx)
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(164)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*ConstantContext).value = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == ExperimentParserT__32 || _la == ExperimentParserT__33) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*ConstantContext).value = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	case ExperimentParserT__34:
		localctx = NewAtomContext(p, localctx)
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(165)
			p.Match(ExperimentParserT__34)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(166)
			p.Word()
		}
		p.SetState(170)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&35747322042254336) != 0 {
			{
				p.SetState(167)
				p.Relation()
			}
			{
				p.SetState(168)
				p.Match(ExperimentParserNUMBER)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(172)
			p.Match(ExperimentParserT__35)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case ExperimentParserNAME:
		localctx = NewCallContext(p, localctx)
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(174)
			p.Match(ExperimentParserNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(186)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == ExperimentParserT__6 {
			{
				p.SetState(175)
				p.Match(ExperimentParserT__6)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(176)
				p.Formula()
			}
			p.SetState(181)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == ExperimentParserT__7 {
				{
					p.SetState(177)
					p.Match(ExperimentParserT__7)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(178)
					p.Formula()
				}

				p.SetState(183)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}
			{
				p.SetState(184)
				p.Match(ExperimentParserT__8)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}

	case ExperimentParserT__36:
		localctx = NewBeyondContext(p, localctx)
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(188)
			p.Match(ExperimentParserT__36)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(189)
			p.Formula()
		}
		{
			p.SetState(190)
			p.Match(ExperimentParserT__37)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(191)
			p.Formula()
		}
		p.SetState(194)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == ExperimentParserT__38 {
			{
				p.SetState(192)
				p.Match(ExperimentParserT__38)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(193)
				p.Formula()
			}

		}
		{
			p.SetState(196)
			p.Match(ExperimentParserT__39)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case ExperimentParserT__40, ExperimentParserT__41, ExperimentParserT__42, ExperimentParserT__43, ExperimentParserT__44, ExperimentParserT__45, ExperimentParserT__46:
		localctx = NewBeyondContext(p, localctx)
		p.EnterOuterAlt(localctx, 6)
		{
			p.SetState(198)
			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&279275953455104) != 0) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		p.SetState(200)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for ok := true; ok; ok = _la == ExperimentParserT__6 {
			{
				p.SetState(199)
				p.Bracketed()
			}

			p.SetState(202)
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

// IBracketedContext is an interface to support dynamic dispatch.
type IBracketedContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllBracketed() []IBracketedContext
	Bracketed(i int) IBracketedContext

	// IsBracketedContext differentiates from other interfaces.
	IsBracketedContext()
}

type BracketedContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyBracketedContext() *BracketedContext {
	var p = new(BracketedContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ExperimentParserRULE_bracketed
	return p
}

func InitEmptyBracketedContext(p *BracketedContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ExperimentParserRULE_bracketed
}

func (*BracketedContext) IsBracketedContext() {}

func NewBracketedContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *BracketedContext {
	var p = new(BracketedContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = ExperimentParserRULE_bracketed

	return p
}

func (s *BracketedContext) GetParser() antlr.Parser { return s.parser }

func (s *BracketedContext) AllBracketed() []IBracketedContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IBracketedContext); ok {
			len++
		}
	}

	tst := make([]IBracketedContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IBracketedContext); ok {
			tst[i] = t.(IBracketedContext)
			i++
		}
	}

	return tst
}

func (s *BracketedContext) Bracketed(i int) IBracketedContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBracketedContext); ok {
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

	return t.(IBracketedContext)
}

func (s *BracketedContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BracketedContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *ExperimentParser) Bracketed() (localctx IBracketedContext) {
	localctx = NewBracketedContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 22, ExperimentParserRULE_bracketed)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(206)
		p.Match(ExperimentParserT__6)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(211)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&2305843009213693422) != 0 {
		p.SetState(209)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case ExperimentParserT__6:
			{
				p.SetState(207)
				p.Bracketed()
			}

		case ExperimentParserT__0, ExperimentParserT__1, ExperimentParserT__2, ExperimentParserT__4, ExperimentParserT__5, ExperimentParserT__7, ExperimentParserT__9, ExperimentParserT__10, ExperimentParserT__11, ExperimentParserT__12, ExperimentParserT__13, ExperimentParserT__14, ExperimentParserT__15, ExperimentParserT__16, ExperimentParserT__17, ExperimentParserT__18, ExperimentParserT__19, ExperimentParserT__20, ExperimentParserT__21, ExperimentParserT__22, ExperimentParserT__23, ExperimentParserT__24, ExperimentParserT__25, ExperimentParserT__26, ExperimentParserT__27, ExperimentParserT__28, ExperimentParserT__29, ExperimentParserT__30, ExperimentParserT__31, ExperimentParserT__32, ExperimentParserT__33, ExperimentParserT__34, ExperimentParserT__35, ExperimentParserT__36, ExperimentParserT__37, ExperimentParserT__38, ExperimentParserT__39, ExperimentParserT__40, ExperimentParserT__41, ExperimentParserT__42, ExperimentParserT__43, ExperimentParserT__44, ExperimentParserT__45, ExperimentParserT__46, ExperimentParserT__47, ExperimentParserT__48, ExperimentParserT__49, ExperimentParserT__50, ExperimentParserT__51, ExperimentParserT__52, ExperimentParserT__53, ExperimentParserNAME, ExperimentParserNUMBER, ExperimentParserSTRING, ExperimentParserCOMMENT, ExperimentParserBLANK, ExperimentParserOTHER:
			{
				p.SetState(208)
				_la = p.GetTokenStream().LA(1)

				if _la <= 0 || ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&656) != 0) {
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

		p.SetState(213)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(214)
		p.Match(ExperimentParserT__8)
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

// IWordContext is an interface to support dynamic dispatch.
type IWordContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	NUMBER() antlr.TerminalNode
	STRING() antlr.TerminalNode
	OTHER() antlr.TerminalNode

	// IsWordContext differentiates from other interfaces.
	IsWordContext()
}

type WordContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyWordContext() *WordContext {
	var p = new(WordContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ExperimentParserRULE_word
	return p
}

func InitEmptyWordContext(p *WordContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ExperimentParserRULE_word
}

func (*WordContext) IsWordContext() {}

func NewWordContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *WordContext {
	var p = new(WordContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = ExperimentParserRULE_word

	return p
}

func (s *WordContext) GetParser() antlr.Parser { return s.parser }

func (s *WordContext) NUMBER() antlr.TerminalNode {
	return s.GetToken(ExperimentParserNUMBER, 0)
}

func (s *WordContext) STRING() antlr.TerminalNode {
	return s.GetToken(ExperimentParserSTRING, 0)
}

func (s *WordContext) OTHER() antlr.TerminalNode {
	return s.GetToken(ExperimentParserOTHER, 0)
}

func (s *WordContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *WordContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *ExperimentParser) Word() (localctx IWordContext) {
	localctx = NewWordContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 24, ExperimentParserRULE_word)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(216)
		_la = p.GetTokenStream().LA(1)

		if _la <= 0 || ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1369094389799845904) != 0) {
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

// IRelationContext is an interface to support dynamic dispatch.
type IRelationContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser
	// IsRelationContext differentiates from other interfaces.
	IsRelationContext()
}

type RelationContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyRelationContext() *RelationContext {
	var p = new(RelationContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ExperimentParserRULE_relation
	return p
}

func InitEmptyRelationContext(p *RelationContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ExperimentParserRULE_relation
}

func (*RelationContext) IsRelationContext() {}

func NewRelationContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *RelationContext {
	var p = new(RelationContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = ExperimentParserRULE_relation

	return p
}

func (s *RelationContext) GetParser() antlr.Parser { return s.parser }
func (s *RelationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *RelationContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *ExperimentParser) Relation() (localctx IRelationContext) {
	localctx = NewRelationContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 26, ExperimentParserRULE_relation)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(218)
		_la = p.GetTokenStream().LA(1)

		if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&35747322042254336) != 0) {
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

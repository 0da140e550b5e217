// Code generated from Property.g4 by ANTLR 4.13.1. DO NOT EDIT.

package parser // Property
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

type PropertyParser struct {
	*antlr.BaseParser
}

var PropertyParserStaticData struct {
	once                   sync.Once
	serializedATN          []int32
	LiteralNames           []string
	SymbolicNames          []string
	RuleNames              []string
	PredictionContextCache *antlr.PredictionContextCache
	atn                    *antlr.ATN
	decisionToDFA          []*antlr.DFA
}

func propertyParserInit() {
	staticData := &PropertyParserStaticData
	staticData.LiteralNames = []string{
		"", "'def'", "'('", "','", "')'", "'='", "'.'", "'check'", "':'", "'space'",
		"'undirected'", "'by'", "'not'", "'EX'", "'AX'", "'EF'", "'AF'", "'EG'",
		"'AG'", "'<'", "'>'", "'['", "']'", "'and'", "'or'", "'->'", "'<->'",
		"'exists'", "'forall'", "'mu'", "'nu'", "'E'", "'A'", "'U'", "';'",
		"'!='", "'in'", "'is'",
	}
	staticData.SymbolicNames = []string{
		"", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "",
		"", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "",
		"", "", "", "", "COMMENT", "SPACE", "WORD", "BRACED", "STRING", "OTHER",
		"RUNS", "UNARY", "BINARY",
	}
	staticData.RuleNames = []string{
		"file", "lone", "declaration", "edges", "parameter", "formula", "region",
		"term", "class", "label", "name",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 1, 46, 248, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2, 4, 7,
		4, 2, 5, 7, 5, 2, 6, 7, 6, 2, 7, 7, 7, 2, 8, 7, 8, 2, 9, 7, 9, 2, 10, 7,
		10, 1, 0, 5, 0, 24, 8, 0, 10, 0, 12, 0, 27, 9, 0, 1, 0, 1, 0, 1, 1, 1,
		1, 1, 1, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 5, 2, 40, 8, 2, 10, 2, 12,
		2, 43, 9, 2, 1, 2, 1, 2, 3, 2, 47, 8, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2,
		1, 2, 1, 2, 1, 2, 3, 2, 57, 8, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1,
		2, 1, 2, 3, 2, 67, 8, 2, 1, 2, 1, 2, 1, 2, 5, 2, 72, 8, 2, 10, 2, 12, 2,
		75, 9, 2, 1, 2, 1, 2, 1, 2, 1, 2, 5, 2, 81, 8, 2, 10, 2, 12, 2, 84, 9,
		2, 1, 2, 1, 2, 1, 2, 1, 2, 5, 2, 90, 8, 2, 10, 2, 12, 2, 93, 9, 2, 3, 2,
		95, 8, 2, 1, 2, 3, 2, 98, 8, 2, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1,
		3, 3, 3, 107, 8, 3, 1, 4, 1, 4, 1, 4, 1, 4, 1, 5, 1, 5, 1, 5, 1, 5, 1,
		5, 3, 5, 118, 8, 5, 1, 5, 1, 5, 1, 5, 1, 5, 3, 5, 124, 8, 5, 1, 5, 1, 5,
		1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5,
		1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5,
		1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 5, 5, 158, 8, 5, 10, 5, 12, 5, 161,
		9, 5, 1, 5, 1, 5, 5, 5, 165, 8, 5, 10, 5, 12, 5, 168, 9, 5, 1, 5, 1, 5,
		1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 3, 5, 179, 8, 5, 3, 5, 181, 8,
		5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1,
		5, 1, 5, 1, 5, 1, 5, 5, 5, 198, 8, 5, 10, 5, 12, 5, 201, 9, 5, 1, 6, 1,
		6, 1, 6, 3, 6, 206, 8, 6, 1, 6, 1, 6, 1, 6, 1, 6, 3, 6, 212, 8, 6, 1, 7,
		1, 7, 1, 7, 1, 7, 1, 7, 1, 7, 1, 7, 5, 7, 221, 8, 7, 10, 7, 12, 7, 224,
		9, 7, 1, 7, 1, 7, 3, 7, 228, 8, 7, 1, 7, 1, 7, 3, 7, 232, 8, 7, 1, 8, 1,
		8, 5, 8, 236, 8, 8, 10, 8, 12, 8, 239, 9, 8, 1, 9, 4, 9, 242, 8, 9, 11,
		9, 12, 9, 243, 1, 10, 1, 10, 1, 10, 0, 1, 10, 11, 0, 2, 4, 6, 8, 10, 12,
		14, 16, 18, 20, 0, 9, 3, 0, 1, 1, 6, 7, 9, 9, 1, 0, 6, 6, 2, 0, 12, 18,
		45, 45, 1, 0, 27, 28, 1, 0, 29, 30, 1, 0, 31, 32, 2, 0, 5, 5, 35, 37, 2,
		0, 19, 22, 25, 26, 7, 0, 1, 1, 7, 7, 9, 11, 31, 33, 36, 37, 40, 40, 44,
		46, 277, 0, 25, 1, 0, 0, 0, 2, 30, 1, 0, 0, 0, 4, 97, 1, 0, 0, 0, 6, 99,
		1, 0, 0, 0, 8, 108, 1, 0, 0, 0, 10, 180, 1, 0, 0, 0, 12, 211, 1, 0, 0,
		0, 14, 231, 1, 0, 0, 0, 16, 233, 1, 0, 0, 0, 18, 241, 1, 0, 0, 0, 20, 245,
		1, 0, 0, 0, 22, 24, 3, 4, 2, 0, 23, 22, 1, 0, 0, 0, 24, 27, 1, 0, 0, 0,
		25, 23, 1, 0, 0, 0, 25, 26, 1, 0, 0, 0, 26, 28, 1, 0, 0, 0, 27, 25, 1,
		0, 0, 0, 28, 29, 5, 0, 0, 1, 29, 1, 1, 0, 0, 0, 30, 31, 3, 10, 5, 0, 31,
		32, 5, 0, 0, 1, 32, 3, 1, 0, 0, 0, 33, 34, 5, 1, 0, 0, 34, 46, 3, 20, 10,
		0, 35, 36, 5, 2, 0, 0, 36, 41, 3, 8, 4, 0, 37, 38, 5, 3, 0, 0, 38, 40,
		3, 8, 4, 0, 39, 37, 1, 0, 0, 0, 40, 43, 1, 0, 0, 0, 41, 39, 1, 0, 0, 0,
		41, 42, 1, 0, 0, 0, 42, 44, 1, 0, 0, 0, 43, 41, 1, 0, 0, 0, 44, 45, 5,
		4, 0, 0, 45, 47, 1, 0, 0, 0, 46, 35, 1, 0, 0, 0, 46, 47, 1, 0, 0, 0, 47,
		48, 1, 0, 0, 0, 48, 49, 5, 5, 0, 0, 49, 50, 3, 10, 5, 0, 50, 51, 5, 6,
		0, 0, 51, 98, 1, 0, 0, 0, 52, 53, 5, 7, 0, 0, 53, 56, 3, 20, 10, 0, 54,
		55, 5, 40, 0, 0, 55, 57, 5, 40, 0, 0, 56, 54, 1, 0, 0, 0, 56, 57, 1, 0,
		0, 0, 57, 58, 1, 0, 0, 0, 58, 59, 5, 8, 0, 0, 59, 60, 3, 10, 5, 0, 60,
		61, 5, 6, 0, 0, 61, 98, 1, 0, 0, 0, 62, 63, 5, 9, 0, 0, 63, 64, 3, 20,
		10, 0, 64, 66, 5, 5, 0, 0, 65, 67, 5, 10, 0, 0, 66, 65, 1, 0, 0, 0, 66,
		67, 1, 0, 0, 0, 67, 68, 1, 0, 0, 0, 68, 73, 3, 16, 8, 0, 69, 70, 5, 3,
		0, 0, 70, 72, 3, 16, 8, 0, 71, 69, 1, 0, 0, 0, 72, 75, 1, 0, 0, 0, 73,
		71, 1, 0, 0, 0, 73, 74, 1, 0, 0, 0, 74, 76, 1, 0, 0, 0, 75, 73, 1, 0, 0,
		0, 76, 77, 5, 11, 0, 0, 77, 82, 3, 6, 3, 0, 78, 79, 5, 3, 0, 0, 79, 81,
		3, 6, 3, 0, 80, 78, 1, 0, 0, 0, 81, 84, 1, 0, 0, 0, 82, 80, 1, 0, 0, 0,
		82, 83, 1, 0, 0, 0, 83, 85, 1, 0, 0, 0, 84, 82, 1, 0, 0, 0, 85, 86, 5,
		6, 0, 0, 86, 98, 1, 0, 0, 0, 87, 91, 8, 0, 0, 0, 88, 90, 8, 1, 0, 0, 89,
		88, 1, 0, 0, 0, 90, 93, 1, 0, 0, 0, 91, 89, 1, 0, 0, 0, 91, 92, 1, 0, 0,
		0, 92, 95, 1, 0, 0, 0, 93, 91, 1, 0, 0, 0, 94, 87, 1, 0, 0, 0, 94, 95,
		1, 0, 0, 0, 95, 96, 1, 0, 0, 0, 96, 98, 5, 6, 0, 0, 97, 33, 1, 0, 0, 0,
		97, 52, 1, 0, 0, 0, 97, 62, 1, 0, 0, 0, 97, 94, 1, 0, 0, 0, 98, 5, 1, 0,
		0, 0, 99, 106, 3, 16, 8, 0, 100, 101, 5, 2, 0, 0, 101, 102, 3, 20, 10,
		0, 102, 103, 5, 3, 0, 0, 103, 104, 3, 20, 10, 0, 104, 105, 5, 4, 0, 0,
		105, 107, 1, 0, 0, 0, 106, 100, 1, 0, 0, 0, 106, 107, 1, 0, 0, 0, 107,
		7, 1, 0, 0, 0, 108, 109, 3, 20, 10, 0, 109, 110, 5, 8, 0, 0, 110, 111,
		3, 16, 8, 0, 111, 9, 1, 0, 0, 0, 112, 113, 6, 5, -1, 0, 113, 114, 7, 2,
		0, 0, 114, 181, 3, 10, 5, 15, 115, 117, 5, 19, 0, 0, 116, 118, 3, 18, 9,
		0, 117, 116, 1, 0, 0, 0, 117, 118, 1, 0, 0, 0, 118, 119, 1, 0, 0, 0, 119,
		120, 5, 20, 0, 0, 120, 181, 3, 10, 5, 14, 121, 123, 5, 21, 0, 0, 122, 124,
		3, 18, 9, 0, 123, 122, 1, 0, 0, 0, 123, 124, 1, 0, 0, 0, 124, 125, 1, 0,
		0, 0, 125, 126, 5, 22, 0, 0, 126, 181, 3, 10, 5, 13, 127, 128, 7, 3, 0,
		0, 128, 129, 3, 8, 4, 0, 129, 130, 5, 6, 0, 0, 130, 131, 3, 10, 5, 7, 131,
		181, 1, 0, 0, 0, 132, 133, 7, 4, 0, 0, 133, 134, 3, 20, 10, 0, 134, 135,
		5, 6, 0, 0, 135, 136, 3, 10, 5, 6, 136, 181, 1, 0, 0, 0, 137, 138, 7, 5,
		0, 0, 138, 139, 5, 21, 0, 0, 139, 140, 3, 10, 5, 0, 140, 141, 5, 33, 0,
		0, 141, 142, 3, 10, 5, 0, 142, 143, 5, 22, 0, 0, 143, 181, 1, 0, 0, 0,
		144, 145, 5, 44, 0, 0, 145, 146, 5, 2, 0, 0, 146, 147, 3, 10, 5, 0, 147,
		148, 5, 4, 0, 0, 148, 181, 1, 0, 0, 0, 149, 150, 3, 20, 10, 0, 150, 151,
		5, 21, 0, 0, 151, 152, 3, 20, 10, 0, 152, 153, 5, 22, 0, 0, 153, 154, 5,
		2, 0, 0, 154, 159, 3, 14, 7, 0, 155, 156, 5, 3, 0, 0, 156, 158, 3, 14,
		7, 0, 157, 155, 1, 0, 0, 0, 158, 161, 1, 0, 0, 0, 159, 157, 1, 0, 0, 0,
		159, 160, 1, 0, 0, 0, 160, 166, 1, 0, 0, 0, 161, 159, 1, 0, 0, 0, 162,
		163, 5, 34, 0, 0, 163, 165, 3, 12, 6, 0, 164, 162, 1, 0, 0, 0, 165, 168,
		1, 0, 0, 0, 166, 164, 1, 0, 0, 0, 166, 167, 1, 0, 0, 0, 167, 169, 1, 0,
		0, 0, 168, 166, 1, 0, 0, 0, 169, 170, 5, 4, 0, 0, 170, 181, 1, 0, 0, 0,
		171, 172, 5, 2, 0, 0, 172, 173, 3, 10, 5, 0, 173, 174, 5, 4, 0, 0, 174,
		181, 1, 0, 0, 0, 175, 178, 3, 14, 7, 0, 176, 177, 7, 6, 0, 0, 177, 179,
		3, 14, 7, 0, 178, 176, 1, 0, 0, 0, 178, 179, 1, 0, 0, 0, 179, 181, 1, 0,
		0, 0, 180, 112, 1, 0, 0, 0, 180, 115, 1, 0, 0, 0, 180, 121, 1, 0, 0, 0,
		180, 127, 1, 0, 0, 0, 180, 132, 1, 0, 0, 0, 180, 137, 1, 0, 0, 0, 180,
		144, 1, 0, 0, 0, 180, 149, 1, 0, 0, 0, 180, 171, 1, 0, 0, 0, 180, 175,
		1, 0, 0, 0, 181, 199, 1, 0, 0, 0, 182, 183, 10, 12, 0, 0, 183, 184, 5,
		46, 0, 0, 184, 198, 3, 10, 5, 12, 185, 186, 10, 11, 0, 0, 186, 187, 5,
		23, 0, 0, 187, 198, 3, 10, 5, 12, 188, 189, 10, 10, 0, 0, 189, 190, 5,
		24, 0, 0, 190, 198, 3, 10, 5, 11, 191, 192, 10, 9, 0, 0, 192, 193, 5, 25,
		0, 0, 193, 198, 3, 10, 5, 9, 194, 195, 10, 8, 0, 0, 195, 196, 5, 26, 0,
		0, 196, 198, 3, 10, 5, 9, 197, 182, 1, 0, 0, 0, 197, 185, 1, 0, 0, 0, 197,
		188, 1, 0, 0, 0, 197, 191, 1, 0, 0, 0, 197, 194, 1, 0, 0, 0, 198, 201,
		1, 0, 0, 0, 199, 197, 1, 0, 0, 0, 199, 200, 1, 0, 0, 0, 200, 11, 1, 0,
		0, 0, 201, 199, 1, 0, 0, 0, 202, 205, 3, 20, 10, 0, 203, 204, 5, 8, 0,
		0, 204, 206, 3, 16, 8, 0, 205, 203, 1, 0, 0, 0, 205, 206, 1, 0, 0, 0, 206,
		207, 1, 0, 0, 0, 207, 208, 5, 6, 0, 0, 208, 209, 3, 10, 5, 0, 209, 212,
		1, 0, 0, 0, 210, 212, 3, 16, 8, 0, 211, 202, 1, 0, 0, 0, 211, 210, 1, 0,
		0, 0, 212, 13, 1, 0, 0, 0, 213, 227, 3, 20, 10, 0, 214, 215, 5, 8, 0, 0,
		215, 228, 3, 16, 8, 0, 216, 217, 5, 2, 0, 0, 217, 222, 3, 14, 7, 0, 218,
		219, 5, 3, 0, 0, 219, 221, 3, 14, 7, 0, 220, 218, 1, 0, 0, 0, 221, 224,
		1, 0, 0, 0, 222, 220, 1, 0, 0, 0, 222, 223, 1, 0, 0, 0, 223, 225, 1, 0,
		0, 0, 224, 222, 1, 0, 0, 0, 225, 226, 5, 4, 0, 0, 226, 228, 1, 0, 0, 0,
		227, 214, 1, 0, 0, 0, 227, 216, 1, 0, 0, 0, 227, 228, 1, 0, 0, 0, 228,
		232, 1, 0, 0, 0, 229, 232, 5, 41, 0, 0, 230, 232, 5, 42, 0, 0, 231, 213,
		1, 0, 0, 0, 231, 229, 1, 0, 0, 0, 231, 230, 1, 0, 0, 0, 232, 15, 1, 0,
		0, 0, 233, 237, 3, 20, 10, 0, 234, 236, 5, 41, 0, 0, 235, 234, 1, 0, 0,
		0, 236, 239, 1, 0, 0, 0, 237, 235, 1, 0, 0, 0, 237, 238, 1, 0, 0, 0, 238,
		17, 1, 0, 0, 0, 239, 237, 1, 0, 0, 0, 240, 242, 8, 7, 0, 0, 241, 240, 1,
		0, 0, 0, 242, 243, 1, 0, 0, 0, 243, 241, 1, 0, 0, 0, 243, 244, 1, 0, 0,
		0, 244, 19, 1, 0, 0, 0, 245, 246, 7, 8, 0, 0, 246, 21, 1, 0, 0, 0, 26,
		25, 41, 46, 56, 66, 73, 82, 91, 94, 97, 106, 117, 123, 159, 166, 178, 180,
		197, 199, 205, 211, 222, 227, 231, 237, 243,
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

// PropertyParserInit initializes any static state used to implement PropertyParser. By default the
// static state used to implement the parser is lazily initialized during the first call to
// NewPropertyParser(). You can call this function if you wish to initialize the static state ahead
// of time.
func PropertyParserInit() {
	staticData := &PropertyParserStaticData
	staticData.once.Do(propertyParserInit)
}

// NewPropertyParser produces a new parser instance for the optional input antlr.TokenStream.
func NewPropertyParser(input antlr.TokenStream) *PropertyParser {
	PropertyParserInit()
	this := new(PropertyParser)
	this.BaseParser = antlr.NewBaseParser(input)
	staticData := &PropertyParserStaticData
	this.Interpreter = antlr.NewParserATNSimulator(this, staticData.atn, staticData.decisionToDFA, staticData.PredictionContextCache)
	this.RuleNames = staticData.RuleNames
	this.LiteralNames = staticData.LiteralNames
	this.SymbolicNames = staticData.SymbolicNames
	this.GrammarFileName = "Property.g4"

	return this
}

// PropertyParser tokens.
const (
	PropertyParserEOF     = antlr.TokenEOF
	PropertyParserT__0    = 1
	PropertyParserT__1    = 2
	PropertyParserT__2    = 3
	PropertyParserT__3    = 4
	PropertyParserT__4    = 5
	PropertyParserT__5    = 6
	PropertyParserT__6    = 7
	PropertyParserT__7    = 8
	PropertyParserT__8    = 9
	PropertyParserT__9    = 10
	PropertyParserT__10   = 11
	PropertyParserT__11   = 12
	PropertyParserT__12   = 13
	PropertyParserT__13   = 14
	PropertyParserT__14   = 15
	PropertyParserT__15   = 16
	PropertyParserT__16   = 17
	PropertyParserT__17   = 18
	PropertyParserT__18   = 19
	PropertyParserT__19   = 20
	PropertyParserT__20   = 21
	PropertyParserT__21   = 22
	PropertyParserT__22   = 23
	PropertyParserT__23   = 24
	PropertyParserT__24   = 25
	PropertyParserT__25   = 26
	PropertyParserT__26   = 27
	PropertyParserT__27   = 28
	PropertyParserT__28   = 29
	PropertyParserT__29   = 30
	PropertyParserT__30   = 31
	PropertyParserT__31   = 32
	PropertyParserT__32   = 33
	PropertyParserT__33   = 34
	PropertyParserT__34   = 35
	PropertyParserT__35   = 36
	PropertyParserT__36   = 37
	PropertyParserCOMMENT = 38
	PropertyParserSPACE   = 39
	PropertyParserWORD    = 40
	PropertyParserBRACED  = 41
	PropertyParserSTRING  = 42
	PropertyParserOTHER   = 43
	PropertyParserRUNS    = 44
	PropertyParserUNARY   = 45
	PropertyParserBINARY  = 46
)

// PropertyParser rules.
const (
	PropertyParserRULE_file        = 0
	PropertyParserRULE_lone        = 1
	PropertyParserRULE_declaration = 2
	PropertyParserRULE_edges       = 3
	PropertyParserRULE_parameter   = 4
	PropertyParserRULE_formula     = 5
	PropertyParserRULE_region      = 6
	PropertyParserRULE_term        = 7
	PropertyParserRULE_class       = 8
	PropertyParserRULE_label       = 9
	PropertyParserRULE_name        = 10
)

// IFileContext is an interface to support dynamic dispatch.
type IFileContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	EOF() antlr.TerminalNode
	AllDeclaration() []IDeclarationContext
	Declaration(i int) IDeclarationContext

	// IsFileContext differentiates from other interfaces.
	IsFileContext()
}

type FileContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyFileContext() *FileContext {
	var p = new(FileContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = PropertyParserRULE_file
	return p
}

func InitEmptyFileContext(p *FileContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = PropertyParserRULE_file
}

func (*FileContext) IsFileContext() {}

func NewFileContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *FileContext {
	var p = new(FileContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = PropertyParserRULE_file

	return p
}

func (s *FileContext) GetParser() antlr.Parser { return s.parser }

func (s *FileContext) EOF() antlr.TerminalNode {
	return s.GetToken(PropertyParserEOF, 0)
}

func (s *FileContext) AllDeclaration() []IDeclarationContext {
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

func (s *FileContext) Declaration(i int) IDeclarationContext {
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

func (s *FileContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *FileContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *PropertyParser) File() (localctx IFileContext) {
	localctx = NewFileContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 0, PropertyParserRULE_file)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(25)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&140737488355326) != 0 {
		{
			p.SetState(22)
			p.Declaration()
		}

		p.SetState(27)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(28)
		p.Match(PropertyParserEOF)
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

// ILoneContext is an interface to support dynamic dispatch.
type ILoneContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Formula() IFormulaContext
	EOF() antlr.TerminalNode

	// IsLoneContext differentiates from other interfaces.
	IsLoneContext()
}

type LoneContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyLoneContext() *LoneContext {
	var p = new(LoneContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = PropertyParserRULE_lone
	return p
}

func InitEmptyLoneContext(p *LoneContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = PropertyParserRULE_lone
}

func (*LoneContext) IsLoneContext() {}

func NewLoneContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *LoneContext {
	var p = new(LoneContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = PropertyParserRULE_lone

	return p
}

func (s *LoneContext) GetParser() antlr.Parser { return s.parser }

func (s *LoneContext) Formula() IFormulaContext {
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

func (s *LoneContext) EOF() antlr.TerminalNode {
	return s.GetToken(PropertyParserEOF, 0)
}

func (s *LoneContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LoneContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *PropertyParser) Lone() (localctx ILoneContext) {
	localctx = NewLoneContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 2, PropertyParserRULE_lone)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(30)
		p.formula(0)
	}
	{
		p.SetState(31)
		p.Match(PropertyParserEOF)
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

// IDeclarationContext is an interface to support dynamic dispatch.
type IDeclarationContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser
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
	p.RuleIndex = PropertyParserRULE_declaration
	return p
}

func InitEmptyDeclarationContext(p *DeclarationContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = PropertyParserRULE_declaration
}

func (*DeclarationContext) IsDeclarationContext() {}

func NewDeclarationContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DeclarationContext {
	var p = new(DeclarationContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = PropertyParserRULE_declaration

	return p
}

func (s *DeclarationContext) GetParser() antlr.Parser { return s.parser }

func (s *DeclarationContext) CopyAll(ctx *DeclarationContext) {
	s.CopyFrom(&ctx.BaseParserRuleContext)
}

func (s *DeclarationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DeclarationContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

type SpaceContext struct {
	DeclarationContext
	undirected antlr.Token
}

func NewSpaceContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *SpaceContext {
	var p = new(SpaceContext)

	InitEmptyDeclarationContext(&p.DeclarationContext)
	p.parser = parser
	p.CopyAll(ctx.(*DeclarationContext))

	return p
}

func (s *SpaceContext) GetUndirected() antlr.Token { return s.undirected }

func (s *SpaceContext) SetUndirected(v antlr.Token) { s.undirected = v }

func (s *SpaceContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SpaceContext) Name() INameContext {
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

func (s *SpaceContext) AllClass() []IClassContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IClassContext); ok {
			len++
		}
	}

	tst := make([]IClassContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IClassContext); ok {
			tst[i] = t.(IClassContext)
			i++
		}
	}

	return tst
}

func (s *SpaceContext) Class(i int) IClassContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IClassContext); ok {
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

	return t.(IClassContext)
}

func (s *SpaceContext) AllEdges() []IEdgesContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IEdgesContext); ok {
			len++
		}
	}

	tst := make([]IEdgesContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IEdgesContext); ok {
			tst[i] = t.(IEdgesContext)
			i++
		}
	}

	return tst
}

func (s *SpaceContext) Edges(i int) IEdgesContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IEdgesContext); ok {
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

	return t.(IEdgesContext)
}

type WordsContext struct {
	DeclarationContext
}

func NewWordsContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *WordsContext {
	var p = new(WordsContext)

	InitEmptyDeclarationContext(&p.DeclarationContext)
	p.parser = parser
	p.CopyAll(ctx.(*DeclarationContext))

	return p
}

func (s *WordsContext) GetRuleContext() antlr.RuleContext {
	return s
}

type DefinitionContext struct {
	DeclarationContext
}

func NewDefinitionContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *DefinitionContext {
	var p = new(DefinitionContext)

	InitEmptyDeclarationContext(&p.DeclarationContext)
	p.parser = parser
	p.CopyAll(ctx.(*DeclarationContext))

	return p
}

func (s *DefinitionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DefinitionContext) Name() INameContext {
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

func (s *DefinitionContext) Formula() IFormulaContext {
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

func (s *DefinitionContext) AllParameter() []IParameterContext {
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

func (s *DefinitionContext) Parameter(i int) IParameterContext {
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

type CheckContext struct {
	DeclarationContext
	expect  antlr.Token
	verdict antlr.Token
}

func NewCheckContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *CheckContext {
	var p = new(CheckContext)

	InitEmptyDeclarationContext(&p.DeclarationContext)
	p.parser = parser
	p.CopyAll(ctx.(*DeclarationContext))

	return p
}

func (s *CheckContext) GetExpect() antlr.Token { return s.expect }

func (s *CheckContext) GetVerdict() antlr.Token { return s.verdict }

func (s *CheckContext) SetExpect(v antlr.Token) { s.expect = v }

func (s *CheckContext) SetVerdict(v antlr.Token) { s.verdict = v }

func (s *CheckContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *CheckContext) Name() INameContext {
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

func (s *CheckContext) AllWORD() []antlr.TerminalNode {
	return s.GetTokens(PropertyParserWORD)
}

func (s *CheckContext) WORD(i int) antlr.TerminalNode {
	return s.GetToken(PropertyParserWORD, i)
}

func (p *PropertyParser) Declaration() (localctx IDeclarationContext) {
	localctx = NewDeclarationContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 4, PropertyParserRULE_declaration)
	var _la int

	p.SetState(97)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case PropertyParserT__0:
		localctx = NewDefinitionContext(p, localctx)
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(33)
			p.Match(PropertyParserT__0)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(34)
			p.Name()
		}
		p.SetState(46)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == PropertyParserT__1 {
			{
				p.SetState(35)
				p.Match(PropertyParserT__1)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(36)
				p.Parameter()
			}
			p.SetState(41)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == PropertyParserT__2 {
				{
					p.SetState(37)
					p.Match(PropertyParserT__2)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(38)
					p.Parameter()
				}

				p.SetState(43)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}
			{
				p.SetState(44)
				p.Match(PropertyParserT__3)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(48)
			p.Match(PropertyParserT__4)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(49)
			p.formula(0)
		}
		{
			p.SetState(50)
			p.Match(PropertyParserT__5)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case PropertyParserT__6:
		localctx = NewCheckContext(p, localctx)
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(52)
			p.Match(PropertyParserT__6)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(53)
			p.Name()
		}
		p.SetState(56)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == PropertyParserWORD {
			{
				p.SetState(54)

				var _m = p.Match(PropertyParserWORD)

				localctx.(*CheckContext).expect = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(55)

				var _m = p.Match(PropertyParserWORD)

				localctx.(*CheckContext).verdict = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(58)
			p.Match(PropertyParserT__7)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(59)
			p.formula(0)
		}
		{
			p.SetState(60)
			p.Match(PropertyParserT__5)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case PropertyParserT__8:
		localctx = NewSpaceContext(p, localctx)
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(62)
			p.Match(PropertyParserT__8)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(63)
			p.Name()
		}
		{
			p.SetState(64)
			p.Match(PropertyParserT__4)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(66)
		p.GetErrorHandler().Sync(p)

		if p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 4, p.GetParserRuleContext()) == 1 {
			{
				p.SetState(65)

				var _m = p.Match(PropertyParserT__9)

				localctx.(*SpaceContext).undirected = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		} else if p.HasError() { // JIM
			goto errorExit
		}
		{
			p.SetState(68)
			p.Class()
		}
		p.SetState(73)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == PropertyParserT__2 {
			{
				p.SetState(69)
				p.Match(PropertyParserT__2)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(70)
				p.Class()
			}

			p.SetState(75)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(76)
			p.Match(PropertyParserT__10)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(77)
			p.Edges()
		}
		p.SetState(82)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == PropertyParserT__2 {
			{
				p.SetState(78)
				p.Match(PropertyParserT__2)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(79)
				p.Edges()
			}

			p.SetState(84)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(85)
			p.Match(PropertyParserT__5)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case PropertyParserT__1, PropertyParserT__2, PropertyParserT__3, PropertyParserT__4, PropertyParserT__5, PropertyParserT__7, PropertyParserT__9, PropertyParserT__10, PropertyParserT__11, PropertyParserT__12, PropertyParserT__13, PropertyParserT__14, PropertyParserT__15, PropertyParserT__16, PropertyParserT__17, PropertyParserT__18, PropertyParserT__19, PropertyParserT__20, PropertyParserT__21, PropertyParserT__22, PropertyParserT__23, PropertyParserT__24, PropertyParserT__25, PropertyParserT__26, PropertyParserT__27, PropertyParserT__28, PropertyParserT__29, PropertyParserT__30, PropertyParserT__31, PropertyParserT__32, PropertyParserT__33, PropertyParserT__34, PropertyParserT__35, PropertyParserT__36, PropertyParserCOMMENT, PropertyParserSPACE, PropertyParserWORD, PropertyParserBRACED, PropertyParserSTRING, PropertyParserOTHER, PropertyParserRUNS, PropertyParserUNARY, PropertyParserBINARY:
		localctx = NewWordsContext(p, localctx)
		p.EnterOuterAlt(localctx, 4)
		p.SetState(94)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&140737488354620) != 0 {
			{
				p.SetState(87)
				_la = p.GetTokenStream().LA(1)

				if _la <= 0 || ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&706) != 0) {
					p.GetErrorHandler().RecoverInline(p)
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}
			p.SetState(91)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&140737488355262) != 0 {
				{
					p.SetState(88)
					_la = p.GetTokenStream().LA(1)

					if _la <= 0 || _la == PropertyParserT__5 {
						p.GetErrorHandler().RecoverInline(p)
					} else {
						p.GetErrorHandler().ReportMatch(p)
						p.Consume()
					}
				}

				p.SetState(93)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}

		}
		{
			p.SetState(96)
			p.Match(PropertyParserT__5)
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

// IEdgesContext is an interface to support dynamic dispatch.
type IEdgesContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetSource returns the source rule contexts.
	GetSource() IClassContext

	// GetFrom returns the from rule contexts.
	GetFrom() INameContext

	// GetTo returns the to rule contexts.
	GetTo() INameContext

	// SetSource sets the source rule contexts.
	SetSource(IClassContext)

	// SetFrom sets the from rule contexts.
	SetFrom(INameContext)

	// SetTo sets the to rule contexts.
	SetTo(INameContext)

	// Getter signatures
	Class() IClassContext
	AllName() []INameContext
	Name(i int) INameContext

	// IsEdgesContext differentiates from other interfaces.
	IsEdgesContext()
}

type EdgesContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	source IClassContext
	from   INameContext
	to     INameContext
}

func NewEmptyEdgesContext() *EdgesContext {
	var p = new(EdgesContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = PropertyParserRULE_edges
	return p
}

func InitEmptyEdgesContext(p *EdgesContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = PropertyParserRULE_edges
}

func (*EdgesContext) IsEdgesContext() {}

func NewEdgesContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *EdgesContext {
	var p = new(EdgesContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = PropertyParserRULE_edges

	return p
}

func (s *EdgesContext) GetParser() antlr.Parser { return s.parser }

func (s *EdgesContext) GetSource() IClassContext { return s.source }

func (s *EdgesContext) GetFrom() INameContext { return s.from }

func (s *EdgesContext) GetTo() INameContext { return s.to }

func (s *EdgesContext) SetSource(v IClassContext) { s.source = v }

func (s *EdgesContext) SetFrom(v INameContext) { s.from = v }

func (s *EdgesContext) SetTo(v INameContext) { s.to = v }

func (s *EdgesContext) Class() IClassContext {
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

func (s *EdgesContext) AllName() []INameContext {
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

func (s *EdgesContext) Name(i int) INameContext {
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

func (s *EdgesContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *EdgesContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *PropertyParser) Edges() (localctx IEdgesContext) {
	localctx = NewEdgesContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 6, PropertyParserRULE_edges)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(99)

		var _x = p.Class()

		localctx.(*EdgesContext).source = _x
	}
	p.SetState(106)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == PropertyParserT__1 {
		{
			p.SetState(100)
			p.Match(PropertyParserT__1)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(101)

			var _x = p.Name()

			localctx.(*EdgesContext).from = _x
		}
		{
			p.SetState(102)
			p.Match(PropertyParserT__2)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(103)

			var _x = p.Name()

			localctx.(*EdgesContext).to = _x
		}
		{
			p.SetState(104)
			p.Match(PropertyParserT__3)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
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

// IParameterContext is an interface to support dynamic dispatch.
type IParameterContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Name() INameContext
	Class() IClassContext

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
	p.RuleIndex = PropertyParserRULE_parameter
	return p
}

func InitEmptyParameterContext(p *ParameterContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = PropertyParserRULE_parameter
}

func (*ParameterContext) IsParameterContext() {}

func NewParameterContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ParameterContext {
	var p = new(ParameterContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = PropertyParserRULE_parameter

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

func (s *ParameterContext) Class() IClassContext {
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

func (s *ParameterContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ParameterContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *PropertyParser) Parameter() (localctx IParameterContext) {
	localctx = NewParameterContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 8, PropertyParserRULE_parameter)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(108)
		p.Name()
	}
	{
		p.SetState(109)
		p.Match(PropertyParserT__7)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(110)
		p.Class()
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
	p.RuleIndex = PropertyParserRULE_formula
	return p
}

func InitEmptyFormulaContext(p *FormulaContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = PropertyParserRULE_formula
}

func (*FormulaContext) IsFormulaContext() {}

func NewFormulaContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *FormulaContext {
	var p = new(FormulaContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = PropertyParserRULE_formula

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

type GroupContext struct {
	FormulaContext
}

func NewGroupContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *GroupContext {
	var p = new(GroupContext)

	InitEmptyFormulaContext(&p.FormulaContext)
	p.parser = parser
	p.CopyAll(ctx.(*FormulaContext))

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

type SpatialContext struct {
	FormulaContext
	op    INameContext
	space INameContext
}

func NewSpatialContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *SpatialContext {
	var p = new(SpatialContext)

	InitEmptyFormulaContext(&p.FormulaContext)
	p.parser = parser
	p.CopyAll(ctx.(*FormulaContext))

	return p
}

func (s *SpatialContext) GetOp() INameContext { return s.op }

func (s *SpatialContext) GetSpace() INameContext { return s.space }

func (s *SpatialContext) SetOp(v INameContext) { s.op = v }

func (s *SpatialContext) SetSpace(v INameContext) { s.space = v }

func (s *SpatialContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SpatialContext) AllTerm() []ITermContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ITermContext); ok {
			len++
		}
	}

	tst := make([]ITermContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ITermContext); ok {
			tst[i] = t.(ITermContext)
			i++
		}
	}

	return tst
}

func (s *SpatialContext) Term(i int) ITermContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITermContext); ok {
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

	return t.(ITermContext)
}

func (s *SpatialContext) AllName() []INameContext {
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

func (s *SpatialContext) Name(i int) INameContext {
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

func (s *SpatialContext) AllRegion() []IRegionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IRegionContext); ok {
			len++
		}
	}

	tst := make([]IRegionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IRegionContext); ok {
			tst[i] = t.(IRegionContext)
			i++
		}
	}

	return tst
}

func (s *SpatialContext) Region(i int) IRegionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IRegionContext); ok {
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

	return t.(IRegionContext)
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

func (s *InfixContext) AllFormula() []IFormulaContext {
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

func (s *InfixContext) Formula(i int) IFormulaContext {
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

func (s *InfixContext) BINARY() antlr.TerminalNode {
	return s.GetToken(PropertyParserBINARY, 0)
}

type QuantifierContext struct {
	FormulaContext
	op antlr.Token
}

func NewQuantifierContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *QuantifierContext {
	var p = new(QuantifierContext)

	InitEmptyFormulaContext(&p.FormulaContext)
	p.parser = parser
	p.CopyAll(ctx.(*FormulaContext))

	return p
}

func (s *QuantifierContext) GetOp() antlr.Token { return s.op }

func (s *QuantifierContext) SetOp(v antlr.Token) { s.op = v }

func (s *QuantifierContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *QuantifierContext) Parameter() IParameterContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IParameterContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IParameterContext)
}

func (s *QuantifierContext) Formula() IFormulaContext {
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

func (s *PrefixContext) UNARY() antlr.TerminalNode {
	return s.GetToken(PropertyParserUNARY, 0)
}

type ModalContext struct {
	FormulaContext
	open antlr.Token
}

func NewModalContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *ModalContext {
	var p = new(ModalContext)

	InitEmptyFormulaContext(&p.FormulaContext)
	p.parser = parser
	p.CopyAll(ctx.(*FormulaContext))

	return p
}

func (s *ModalContext) GetOpen() antlr.Token { return s.open }

func (s *ModalContext) SetOpen(v antlr.Token) { s.open = v }

func (s *ModalContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ModalContext) Formula() IFormulaContext {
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

func (s *ModalContext) Label() ILabelContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILabelContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ILabelContext)
}

type AtomContext struct {
	FormulaContext
	op antlr.Token
}

func NewAtomContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *AtomContext {
	var p = new(AtomContext)

	InitEmptyFormulaContext(&p.FormulaContext)
	p.parser = parser
	p.CopyAll(ctx.(*FormulaContext))

	return p
}

func (s *AtomContext) GetOp() antlr.Token { return s.op }

func (s *AtomContext) SetOp(v antlr.Token) { s.op = v }

func (s *AtomContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *AtomContext) AllTerm() []ITermContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ITermContext); ok {
			len++
		}
	}

	tst := make([]ITermContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ITermContext); ok {
			tst[i] = t.(ITermContext)
			i++
		}
	}

	return tst
}

func (s *AtomContext) Term(i int) ITermContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITermContext); ok {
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

	return t.(ITermContext)
}

type FixpointContext struct {
	FormulaContext
	op antlr.Token
}

func NewFixpointContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *FixpointContext {
	var p = new(FixpointContext)

	InitEmptyFormulaContext(&p.FormulaContext)
	p.parser = parser
	p.CopyAll(ctx.(*FormulaContext))

	return p
}

func (s *FixpointContext) GetOp() antlr.Token { return s.op }

func (s *FixpointContext) SetOp(v antlr.Token) { s.op = v }

func (s *FixpointContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *FixpointContext) Name() INameContext {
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

func (s *FixpointContext) Formula() IFormulaContext {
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
	op antlr.Token
}

func NewUntilContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *UntilContext {
	var p = new(UntilContext)

	InitEmptyFormulaContext(&p.FormulaContext)
	p.parser = parser
	p.CopyAll(ctx.(*FormulaContext))

	return p
}

func (s *UntilContext) GetOp() antlr.Token { return s.op }

func (s *UntilContext) SetOp(v antlr.Token) { s.op = v }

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

type RunsContext struct {
	FormulaContext
	op antlr.Token
}

func NewRunsContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *RunsContext {
	var p = new(RunsContext)

	InitEmptyFormulaContext(&p.FormulaContext)
	p.parser = parser
	p.CopyAll(ctx.(*FormulaContext))

	return p
}

func (s *RunsContext) GetOp() antlr.Token { return s.op }

func (s *RunsContext) SetOp(v antlr.Token) { s.op = v }

func (s *RunsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *RunsContext) Formula() IFormulaContext {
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

func (s *RunsContext) RUNS() antlr.TerminalNode {
	return s.GetToken(PropertyParserRUNS, 0)
}

func (p *PropertyParser) Formula() (localctx IFormulaContext) {
	return p.formula(0)
}

func (p *PropertyParser) formula(_p int) (localctx IFormulaContext) {
	var _parentctx antlr.ParserRuleContext = p.GetParserRuleContext()

	_parentState := p.GetState()
	localctx = NewFormulaContext(p, p.GetParserRuleContext(), _parentState)
	var _prevctx IFormulaContext = localctx
	var _ antlr.ParserRuleContext = _prevctx // TODO: To prevent unused variable warning.
	_startState := 10
	p.EnterRecursionRule(localctx, 10, PropertyParserRULE_formula, _p)
	var _la int

	var _alt int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(180)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 16, p.GetParserRuleContext()) {
	case 1:
		localctx = NewPrefixContext(p, localctx)
		p.SetParserRuleContext(localctx)
		_prevctx = localctx

		{
			p.SetState(113)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*PrefixContext).op = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&35184372609024) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*PrefixContext).op = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(114)
			p.formula(15)
		}

	case 2:
		localctx = NewModalContext(p, localctx)
		p.SetParserRuleContext(localctx)
		_prevctx = localctx
		{
			p.SetState(115)

			var _m = p.Match(PropertyParserT__18)

			localctx.(*ModalContext).open = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(117)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&140737379827710) != 0 {
			{
				p.SetState(116)
				p.Label()
			}

		}
		{
			p.SetState(119)
			p.Match(PropertyParserT__19)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(120)
			p.formula(14)
		}

	case 3:
		localctx = NewModalContext(p, localctx)
		p.SetParserRuleContext(localctx)
		_prevctx = localctx
		{
			p.SetState(121)

			var _m = p.Match(PropertyParserT__20)

			localctx.(*ModalContext).open = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(123)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&140737379827710) != 0 {
			{
				p.SetState(122)
				p.Label()
			}

		}
		{
			p.SetState(125)
			p.Match(PropertyParserT__21)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(126)
			p.formula(13)
		}

	case 4:
		localctx = NewQuantifierContext(p, localctx)
		p.SetParserRuleContext(localctx)
		_prevctx = localctx
		{
			p.SetState(127)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*QuantifierContext).op = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == PropertyParserT__26 || _la == PropertyParserT__27) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*QuantifierContext).op = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(128)
			p.Parameter()
		}
		{
			p.SetState(129)
			p.Match(PropertyParserT__5)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(130)
			p.formula(7)
		}

	case 5:
		localctx = NewFixpointContext(p, localctx)
		p.SetParserRuleContext(localctx)
		_prevctx = localctx
		{
			p.SetState(132)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*FixpointContext).op = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == PropertyParserT__28 || _la == PropertyParserT__29) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*FixpointContext).op = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(133)
			p.Name()
		}
		{
			p.SetState(134)
			p.Match(PropertyParserT__5)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(135)
			p.formula(6)
		}

	case 6:
		localctx = NewUntilContext(p, localctx)
		p.SetParserRuleContext(localctx)
		_prevctx = localctx
		{
			p.SetState(137)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*UntilContext).op = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == PropertyParserT__30 || _la == PropertyParserT__31) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*UntilContext).op = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(138)
			p.Match(PropertyParserT__20)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(139)
			p.formula(0)
		}
		{
			p.SetState(140)
			p.Match(PropertyParserT__32)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(141)
			p.formula(0)
		}
		{
			p.SetState(142)
			p.Match(PropertyParserT__21)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 7:
		localctx = NewRunsContext(p, localctx)
		p.SetParserRuleContext(localctx)
		_prevctx = localctx
		{
			p.SetState(144)

			var _m = p.Match(PropertyParserRUNS)

			localctx.(*RunsContext).op = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(145)
			p.Match(PropertyParserT__1)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(146)
			p.formula(0)
		}
		{
			p.SetState(147)
			p.Match(PropertyParserT__3)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 8:
		localctx = NewSpatialContext(p, localctx)
		p.SetParserRuleContext(localctx)
		_prevctx = localctx
		{
			p.SetState(149)

			var _x = p.Name()

			localctx.(*SpatialContext).op = _x
		}
		{
			p.SetState(150)
			p.Match(PropertyParserT__20)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(151)

			var _x = p.Name()

			localctx.(*SpatialContext).space = _x
		}
		{
			p.SetState(152)
			p.Match(PropertyParserT__21)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(153)
			p.Match(PropertyParserT__1)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(154)
			p.Term()
		}
		p.SetState(159)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == PropertyParserT__2 {
			{
				p.SetState(155)
				p.Match(PropertyParserT__2)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(156)
				p.Term()
			}

			p.SetState(161)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		p.SetState(166)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == PropertyParserT__33 {
			{
				p.SetState(162)
				p.Match(PropertyParserT__33)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(163)
				p.Region()
			}

			p.SetState(168)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(169)
			p.Match(PropertyParserT__3)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 9:
		localctx = NewGroupContext(p, localctx)
		p.SetParserRuleContext(localctx)
		_prevctx = localctx
		{
			p.SetState(171)
			p.Match(PropertyParserT__1)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(172)
			p.formula(0)
		}
		{
			p.SetState(173)
			p.Match(PropertyParserT__3)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 10:
		localctx = NewAtomContext(p, localctx)
		p.SetParserRuleContext(localctx)
		_prevctx = localctx
		{
			p.SetState(175)
			p.Term()
		}
		p.SetState(178)
		p.GetErrorHandler().Sync(p)

		if p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 15, p.GetParserRuleContext()) == 1 {
			{
				p.SetState(176)

				var _lt = p.GetTokenStream().LT(1)

				localctx.(*AtomContext).op = _lt

				_la = p.GetTokenStream().LA(1)

				if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&240518168608) != 0) {
					var _ri = p.GetErrorHandler().RecoverInline(p)

					localctx.(*AtomContext).op = _ri
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}
			{
				p.SetState(177)
				p.Term()
			}

		} else if p.HasError() { // JIM
			goto errorExit
		}

	case antlr.ATNInvalidAltNumber:
		goto errorExit
	}
	p.GetParserRuleContext().SetStop(p.GetTokenStream().LT(-1))
	p.SetState(199)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 18, p.GetParserRuleContext())
	if p.HasError() {
		goto errorExit
	}
	for _alt != 2 && _alt != antlr.ATNInvalidAltNumber {
		if _alt == 1 {
			if p.GetParseListeners() != nil {
				p.TriggerExitRuleEvent()
			}
			_prevctx = localctx
			p.SetState(197)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}

			switch p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 17, p.GetParserRuleContext()) {
			case 1:
				localctx = NewInfixContext(p, NewFormulaContext(p, _parentctx, _parentState))
				p.PushNewRecursionContext(localctx, _startState, PropertyParserRULE_formula)
				p.SetState(182)

				if !(p.Precpred(p.GetParserRuleContext(), 12)) {
					p.SetError(antlr.NewFailedPredicateException(p, "p.Precpred(p.GetParserRuleContext(), 12)", ""))
					goto errorExit
				}
				{
					p.SetState(183)

					var _m = p.Match(PropertyParserBINARY)

					localctx.(*InfixContext).op = _m
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(184)
					p.formula(12)
				}

			case 2:
				localctx = NewInfixContext(p, NewFormulaContext(p, _parentctx, _parentState))
				p.PushNewRecursionContext(localctx, _startState, PropertyParserRULE_formula)
				p.SetState(185)

				if !(p.Precpred(p.GetParserRuleContext(), 11)) {
					p.SetError(antlr.NewFailedPredicateException(p, "p.Precpred(p.GetParserRuleContext(), 11)", ""))
					goto errorExit
				}
				{
					p.SetState(186)

					var _m = p.Match(PropertyParserT__22)

					localctx.(*InfixContext).op = _m
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(187)
					p.formula(12)
				}

			case 3:
				localctx = NewInfixContext(p, NewFormulaContext(p, _parentctx, _parentState))
				p.PushNewRecursionContext(localctx, _startState, PropertyParserRULE_formula)
				p.SetState(188)

				if !(p.Precpred(p.GetParserRuleContext(), 10)) {
					p.SetError(antlr.NewFailedPredicateException(p, "p.Precpred(p.GetParserRuleContext(), 10)", ""))
					goto errorExit
				}
				{
					p.SetState(189)

					var _m = p.Match(PropertyParserT__23)

					localctx.(*InfixContext).op = _m
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(190)
					p.formula(11)
				}

			case 4:
				localctx = NewInfixContext(p, NewFormulaContext(p, _parentctx, _parentState))
				p.PushNewRecursionContext(localctx, _startState, PropertyParserRULE_formula)
				p.SetState(191)

				if !(p.Precpred(p.GetParserRuleContext(), 9)) {
					p.SetError(antlr.NewFailedPredicateException(p, "p.Precpred(p.GetParserRuleContext(), 9)", ""))
					goto errorExit
				}
				{
					p.SetState(192)

					var _m = p.Match(PropertyParserT__24)

					localctx.(*InfixContext).op = _m
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(193)
					p.formula(9)
				}

			case 5:
				localctx = NewInfixContext(p, NewFormulaContext(p, _parentctx, _parentState))
				p.PushNewRecursionContext(localctx, _startState, PropertyParserRULE_formula)
				p.SetState(194)

				if !(p.Precpred(p.GetParserRuleContext(), 8)) {
					p.SetError(antlr.NewFailedPredicateException(p, "p.Precpred(p.GetParserRuleContext(), 8)", ""))
					goto errorExit
				}
				{
					p.SetState(195)

					var _m = p.Match(PropertyParserT__25)

					localctx.(*InfixContext).op = _m
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(196)
					p.formula(9)
				}

			case antlr.ATNInvalidAltNumber:
				goto errorExit
			}

		}
		p.SetState(201)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 18, p.GetParserRuleContext())
		if p.HasError() {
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
	p.UnrollRecursionContexts(_parentctx)
	return localctx
}

// IRegionContext is an interface to support dynamic dispatch.
type IRegionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Name() INameContext
	Formula() IFormulaContext
	Class() IClassContext

	// IsRegionContext differentiates from other interfaces.
	IsRegionContext()
}

type RegionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyRegionContext() *RegionContext {
	var p = new(RegionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = PropertyParserRULE_region
	return p
}

func InitEmptyRegionContext(p *RegionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = PropertyParserRULE_region
}

func (*RegionContext) IsRegionContext() {}

func NewRegionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *RegionContext {
	var p = new(RegionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = PropertyParserRULE_region

	return p
}

func (s *RegionContext) GetParser() antlr.Parser { return s.parser }

func (s *RegionContext) Name() INameContext {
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

func (s *RegionContext) Formula() IFormulaContext {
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

func (s *RegionContext) Class() IClassContext {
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

func (s *RegionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *RegionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *PropertyParser) Region() (localctx IRegionContext) {
	localctx = NewRegionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 12, PropertyParserRULE_region)
	var _la int

	p.SetState(211)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 20, p.GetParserRuleContext()) {
	case 1:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(202)
			p.Name()
		}
		p.SetState(205)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == PropertyParserT__7 {
			{
				p.SetState(203)
				p.Match(PropertyParserT__7)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(204)
				p.Class()
			}

		}
		{
			p.SetState(207)
			p.Match(PropertyParserT__5)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(208)
			p.formula(0)
		}

	case 2:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(210)
			p.Class()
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

// ITermContext is an interface to support dynamic dispatch.
type ITermContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Name() INameContext
	Class() IClassContext
	AllTerm() []ITermContext
	Term(i int) ITermContext
	BRACED() antlr.TerminalNode
	STRING() antlr.TerminalNode

	// IsTermContext differentiates from other interfaces.
	IsTermContext()
}

type TermContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyTermContext() *TermContext {
	var p = new(TermContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = PropertyParserRULE_term
	return p
}

func InitEmptyTermContext(p *TermContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = PropertyParserRULE_term
}

func (*TermContext) IsTermContext() {}

func NewTermContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *TermContext {
	var p = new(TermContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = PropertyParserRULE_term

	return p
}

func (s *TermContext) GetParser() antlr.Parser { return s.parser }

func (s *TermContext) Name() INameContext {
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

func (s *TermContext) Class() IClassContext {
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

func (s *TermContext) AllTerm() []ITermContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ITermContext); ok {
			len++
		}
	}

	tst := make([]ITermContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ITermContext); ok {
			tst[i] = t.(ITermContext)
			i++
		}
	}

	return tst
}

func (s *TermContext) Term(i int) ITermContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITermContext); ok {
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

	return t.(ITermContext)
}

func (s *TermContext) BRACED() antlr.TerminalNode {
	return s.GetToken(PropertyParserBRACED, 0)
}

func (s *TermContext) STRING() antlr.TerminalNode {
	return s.GetToken(PropertyParserSTRING, 0)
}

func (s *TermContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *TermContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *PropertyParser) Term() (localctx ITermContext) {
	localctx = NewTermContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 14, PropertyParserRULE_term)
	var _la int

	p.SetState(231)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case PropertyParserT__0, PropertyParserT__6, PropertyParserT__8, PropertyParserT__9, PropertyParserT__10, PropertyParserT__30, PropertyParserT__31, PropertyParserT__32, PropertyParserT__35, PropertyParserT__36, PropertyParserWORD, PropertyParserRUNS, PropertyParserUNARY, PropertyParserBINARY:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(213)
			p.Name()
		}
		p.SetState(227)
		p.GetErrorHandler().Sync(p)

		if p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 22, p.GetParserRuleContext()) == 1 {
			{
				p.SetState(214)
				p.Match(PropertyParserT__7)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(215)
				p.Class()
			}

		} else if p.HasError() { // JIM
			goto errorExit
		} else if p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 22, p.GetParserRuleContext()) == 2 {
			{
				p.SetState(216)
				p.Match(PropertyParserT__1)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(217)
				p.Term()
			}
			p.SetState(222)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == PropertyParserT__2 {
				{
					p.SetState(218)
					p.Match(PropertyParserT__2)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(219)
					p.Term()
				}

				p.SetState(224)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}
			{
				p.SetState(225)
				p.Match(PropertyParserT__3)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		} else if p.HasError() { // JIM
			goto errorExit
		}

	case PropertyParserBRACED:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(229)
			p.Match(PropertyParserBRACED)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case PropertyParserSTRING:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(230)
			p.Match(PropertyParserSTRING)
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

// IClassContext is an interface to support dynamic dispatch.
type IClassContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Name() INameContext
	AllBRACED() []antlr.TerminalNode
	BRACED(i int) antlr.TerminalNode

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
	p.RuleIndex = PropertyParserRULE_class
	return p
}

func InitEmptyClassContext(p *ClassContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = PropertyParserRULE_class
}

func (*ClassContext) IsClassContext() {}

func NewClassContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ClassContext {
	var p = new(ClassContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = PropertyParserRULE_class

	return p
}

func (s *ClassContext) GetParser() antlr.Parser { return s.parser }

func (s *ClassContext) Name() INameContext {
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

func (s *ClassContext) AllBRACED() []antlr.TerminalNode {
	return s.GetTokens(PropertyParserBRACED)
}

func (s *ClassContext) BRACED(i int) antlr.TerminalNode {
	return s.GetToken(PropertyParserBRACED, i)
}

func (s *ClassContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ClassContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *PropertyParser) Class() (localctx IClassContext) {
	localctx = NewClassContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 16, PropertyParserRULE_class)
	var _alt int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(233)
		p.Name()
	}
	p.SetState(237)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 24, p.GetParserRuleContext())
	if p.HasError() {
		goto errorExit
	}
	for _alt != 2 && _alt != antlr.ATNInvalidAltNumber {
		if _alt == 1 {
			{
				p.SetState(234)
				p.Match(PropertyParserBRACED)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		p.SetState(239)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 24, p.GetParserRuleContext())
		if p.HasError() {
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

// ILabelContext is an interface to support dynamic dispatch.
type ILabelContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser
	// IsLabelContext differentiates from other interfaces.
	IsLabelContext()
}

type LabelContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyLabelContext() *LabelContext {
	var p = new(LabelContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = PropertyParserRULE_label
	return p
}

func InitEmptyLabelContext(p *LabelContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = PropertyParserRULE_label
}

func (*LabelContext) IsLabelContext() {}

func NewLabelContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *LabelContext {
	var p = new(LabelContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = PropertyParserRULE_label

	return p
}

func (s *LabelContext) GetParser() antlr.Parser { return s.parser }
func (s *LabelContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LabelContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *PropertyParser) Label() (localctx ILabelContext) {
	localctx = NewLabelContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 18, PropertyParserRULE_label)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(241)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ok := true; ok; ok = ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&140737379827710) != 0) {
		{
			p.SetState(240)
			_la = p.GetTokenStream().LA(1)

			if _la <= 0 || ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&108527616) != 0) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

		p.SetState(243)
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
	WORD() antlr.TerminalNode
	RUNS() antlr.TerminalNode
	UNARY() antlr.TerminalNode
	BINARY() antlr.TerminalNode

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
	p.RuleIndex = PropertyParserRULE_name
	return p
}

func InitEmptyNameContext(p *NameContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = PropertyParserRULE_name
}

func (*NameContext) IsNameContext() {}

func NewNameContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *NameContext {
	var p = new(NameContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = PropertyParserRULE_name

	return p
}

func (s *NameContext) GetParser() antlr.Parser { return s.parser }

func (s *NameContext) WORD() antlr.TerminalNode {
	return s.GetToken(PropertyParserWORD, 0)
}

func (s *NameContext) RUNS() antlr.TerminalNode {
	return s.GetToken(PropertyParserRUNS, 0)
}

func (s *NameContext) UNARY() antlr.TerminalNode {
	return s.GetToken(PropertyParserUNARY, 0)
}

func (s *NameContext) BINARY() antlr.TerminalNode {
	return s.GetToken(PropertyParserBINARY, 0)
}

func (s *NameContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *NameContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *PropertyParser) Name() (localctx INameContext) {
	localctx = NewNameContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 20, PropertyParserRULE_name)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(245)
		_la = p.GetTokenStream().LA(1)

		if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&124466004758146) != 0) {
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

func (p *PropertyParser) Sempred(localctx antlr.RuleContext, ruleIndex, predIndex int) bool {
	switch ruleIndex {
	case 5:
		var t *FormulaContext = nil
		if localctx != nil {
			t = localctx.(*FormulaContext)
		}
		return p.Formula_Sempred(t, predIndex)

	default:
		panic("No predicate with index: " + fmt.Sprint(ruleIndex))
	}
}

func (p *PropertyParser) Formula_Sempred(localctx antlr.RuleContext, predIndex int) bool {
	switch predIndex {
	case 0:
		return p.Precpred(p.GetParserRuleContext(), 12)

	case 1:
		return p.Precpred(p.GetParserRuleContext(), 11)

	case 2:
		return p.Precpred(p.GetParserRuleContext(), 10)

	case 3:
		return p.Precpred(p.GetParserRuleContext(), 9)

	case 4:
		return p.Precpred(p.GetParserRuleContext(), 8)

	default:
		panic("No predicate with index: " + fmt.Sprint(predIndex))
	}
}

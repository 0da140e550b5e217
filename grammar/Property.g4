// Formulas of the quantified mu-calculus, and the files that name them. docs/properties.md gives their meaning.
// What stands in braces is a term of the user's module, and is left to that module's own parser.
grammar Property;

// The words of path formulas are keywords only inside A( ) and E( ), so formula/path.go gives them these types.
tokens { RUNS, UNARY, BINARY }

file: declaration* EOF;

lone: formula EOF;

declaration
    : 'def' name ('(' parameter (',' parameter)* ')')? '=' formula '.'  # Definition
    | 'check' name (expect=WORD verdict=WORD)? ':' formula '.'          # Check
    | 'space' name '=' undirected='undirected'? class (',' class)*
        'by' edges (',' edges)* '.'                                     # Space
    // A setting or a formula of LTL, which reserves no word. One with periods in its text takes several of these.
    | (~('def' | 'check' | 'space' | '.') ~'.'*)? '.'                   # Words
    ;

// An attribute; or a class with two attributes, or a message with two argument positions. See docs/space.md.
edges: source=class ('(' from=name ',' to=name ')')?;

parameter: name ':' class;

// Earlier alternatives bind tighter, so a binder reaches as far right as it can.
formula
    : op=('not' | 'EX' | 'AX' | 'EF' | 'AF' | 'EG' | 'AG' | UNARY) formula  # Prefix
    | open='<' label? '>' formula                                   # Modal
    | open='[' label? ']' formula                                   # Modal
    | <assoc=right> formula op=BINARY formula                       # Infix
    | formula op='and' formula                                      # Infix
    | formula op='or' formula                                       # Infix
    | <assoc=right> formula op='->' formula                         # Infix
    | formula op='<->' formula                                      # Infix
    | op=('exists' | 'forall') parameter '.' formula                # Quantifier
    | op=('mu' | 'nu') name '.' formula                             # Fixpoint
    | op=('E' | 'A') '[' formula 'U' formula ']'                    # Until
    | op=RUNS '(' formula ')'                                       # Runs
    | op=name '[' space=name ']' '(' term (',' term)* (';' region)* ')'  # Spatial
    | '(' formula ')'                                               # Group
    | term (op=('=' | '!=' | 'in' | 'is') term)?                    # Atom
    ;

region: name (':' class)? '.' formula | class;

// An atom without an operator is written like a term: true, deadlock, present(x), Z, leader(x), {N > 0}.
term
    : name (':' class | '(' term (',' term)* ')')?
    | BRACED
    | STRING
    ;

class: name BRACED*;

label: ~('<' | '>' | '[' | ']' | '->' | '<->')+;

name: WORD | RUNS | UNARY | BINARY | 'E' | 'A' | 'U' | 'def' | 'check' | 'in' | 'is' | 'space' | 'undirected' | 'by';

COMMENT: ('***' | '---') ~[\r\n]* -> skip;
SPACE: [ \t\r\n\f\uFEFF]+ -> skip;

// A hyphen belongs to a word unless it starts an arrow, and a period only within a number.
WORD: '-'? LETTER ('-'* LETTER)* | '-'? [0-9]+ '.' [0-9]+ ([eE] [+-]? [0-9]+)?;
BRACED: '{' (BRACED | STRING | '`' . | ~[{}"`])* '}';
STRING: '"' ('\\' . | ~["\\\r\n])* '"';
OTHER: .;

fragment LETTER: [a-zA-Z0-9_'#$%&*+/?@^~\u0080-\uFEFE\uFF00-\u{10FFFF}] | '`' ~[ \t\r\n];

// AADL 2 and its behaviour annex, of which docs/aadl.md says what runs. An annex is one token of a file, and a behaviour
// annex is then read by itself. The two languages reserve different words: internal/frontend/aadl makes names of the other's.
grammar AADL;

options { caseInsensitive = true; }

file : (pkg | propertySet)* EOF ;

// Packages and classifiers

pkg : 'package' name (('public' | 'private') declaration*)+ properties? 'end' name ';' ;

declaration : with | alias | classifier | annex ;

with : 'with' name (',' name)* ';' ;

alias : ID? 'renames' (whole='package' | category | 'feature' 'group')? reference ('::' every='all')? ';' ;

name : ID ('::' ID)* ;

reference : name ('.' ID)? ;

category
    : 'abstract' | 'bus' | 'data' | 'device' | 'memory' | 'process' | 'processor' | 'system'
    | 'subprogram' 'group'? | 'thread' 'group'? | 'virtual' ('bus' | 'processor')
    ;

classifier
    : (category 'implementation'? | 'feature' 'group') own=reference ('extends' base=reference)? bindings?
      section* 'end' closing=reference ';'
    ;

section
    : 'prototypes' (prototype+ | none)
    | 'features' (feature+ | none)?
    | 'subcomponents' (subcomponent+ | none)?
    | ('internal' | 'processor') 'features' innerFeature+
    | 'calls' (callSequence+ | none)
    | 'connections' (connection+ | none)?
    | 'flows' (flow+ | none)?
    | 'requires'? 'modes' ((modeDeclaration | modeTransition)+ | none)
    | 'inverse' 'of' reference bindings?
    | properties
    | annex
    ;

none : 'none' ';' ;

refined : 'refined' 'to' ;

dimension : '[' (NUMBER | name)? ']' ;

prototype : ID ':' refined? (category | 'feature' 'group' | direction? 'feature') reference? dimension* block? ';' ;

bindings : '(' binding (',' binding)* ')' ;

binding : ID '=>' (actual | '(' actual (',' actual)* ')') ;

actual : (category | featureKind) reference? bindings? ;

direction : 'in' 'out'? | 'out' ;

portKind : ('data' | 'event' 'data'?) 'port' ;

featureKind
    : direction? (portKind | 'parameter' | 'feature' 'group'? | 'prototype')
    | ('provides' | 'requires') category? 'access'
    ;

feature : ID ':' refined? featureKind ('inverse' 'of')? reference? dimension* block? ';' ;

innerFeature : ID ':' ('event' 'data'? | 'port' | 'subprogram') reference? block? ';' ;

subcomponent
    : ID ':' refined? category reference? bindings? (dimension+ elements?)? block? inModes? ';'
    ;

elements : '(' reference bindings? (',' reference bindings?)* ')' ;

callSequence : (ID ':')? '{' call+ '}' block? inModes? ';' ;

call : ID ':' 'subprogram' (reference | 'processor' '.' ID) block? ';' ;

connection : (ID ':')? refined? connectionKind (from=path arrow=('->' | '<->') to=path)? block? inModes? ';' ;

connectionKind : 'port' | portKind | 'parameter' | 'feature' 'group'? | category? 'access' ;

path : (('self' | 'processor') '.')? step ('.' step)* ;

step : ID ('[' NUMBER ('..' NUMBER)? ']')* ;

flow : ID ':' refined? ('end' 'to' 'end' 'flow' | 'flow' ('source' | 'sink' | 'path')) (path ('->' path)*)? block? inModes? ';' ;

modeDeclaration : ID ':' refined? 'initial'? 'mode' block? ';' ;

modeTransition : (ID ':')? ID '-' '[' path (',' path)* ']' '->' ID block? ';' ;

inModes : 'in' 'modes' '(' (ID ('=>' ID)? (',' ID ('=>' ID)?)* | 'none') ')' ;

annex : 'annex' ID (ANNEX | 'none') inModes? ';' ;

// Properties

properties : 'properties' (association+ | none)? ;

block : '{' association* '}' ;

association
    : name op=('=>' | '+=>') 'constant'? value (inModes (',' value inModes?)*)?
      ('applies' 'to' target (',' target)*)? inBinding? inModes? ';'
    ;

inBinding : 'in' 'binding' '(' reference (',' reference)* ')' ;

target : path (annexPath)? | annexPath ;

annexPath : 'annex' ID? ANNEX | ('.'? '{' ID '}' '**' | '@' ID) path? ;

value : single ('..' single ('delta' single)?)? (('and' | 'or') value)? ;

single
    : sign=('+' | '-')? (NUMBER | name) unit=ID?
    | STRING
    | truth=('true' | 'false')
    | 'not' single
    | list='(' (value (',' value)*)? ')'
    | '[' (ID '=>' value ';')* ']'
    | 'reference' '(' target ')'
    | 'classifier' '(' reference ')'
    | 'compute' '(' ID ')'
    ;

propertySet : 'property' 'set' name 'is' (with | propertyDeclaration | annex)* 'end' name ';' ;

propertyDeclaration
    : ID ':' 'type' propertyType ';'
    | ID ':' constant='constant' propertyType '=>' value ';'
    | ID ':' inherit='inherit'? propertyType ('=>' value)? 'applies' 'to' owners ';'
    ;

propertyType
    : 'list' 'of' propertyType
    | 'aadlboolean' | 'aadlstring'
    | ('aadlinteger' | 'aadlreal') (single '..' single)? ('units' (units | name))?
    | 'enumeration' '(' ID (',' ID)* ')'
    | 'units' units
    | 'range' 'of' propertyType
    | ('classifier' | 'reference') owners?
    | 'record' '(' (ID ':' propertyType ';')+ ')'
    | name
    ;

units : '(' ID (',' ID '=>' ID '*' NUMBER)* ')' ;

// The kinds of element are those of a meta-model, whose names may have reserved words in them.
owners : '(' ~('(' | ')' | ';')+ ')' ;

// The behaviour annex. Some published models have the variables after the states.

behaviour : ('variables' variables* | 'states' states* | 'transitions' transition*)* EOF ;

variables : declarator (',' declarator)* ':' reference (':=' expression)? block? ';' ;

declarator : ID dimension* ;

states : ID (',' ID)* ':' qualities+=('initial' | 'complete' | 'final')* 'state' ';' ;

transition
    : (ID ('[' priority=NUMBER ']')? ':')? sources+=ID (',' sources+=ID)* '-' '[' condition? ']' '->' destination=ID actionBlock? ';'
    ;

condition
    : 'on' dispatch='dispatch' trigger? frozen?
    | 'on' trigger
    | otherwise='otherwise'
    | 'timeout' duration?
    | expression
    ;

trigger : event (('and' | 'or' | 'xor') event)* ;

event : 'stop' | 'timeout' ('(' path (('or' | ',') path)* ')')? duration? | path | '(' trigger ')' ;

frozen : 'frozen' (path (',' path)* | '(' path (',' path)* ')') ;

duration : (NUMBER | designator) ID ;

actionBlock : '{' actions? '}' ('timeout' duration)? ;

actions : statement (separators+=(';' | '&') statement)* ';'? ;

statement
    : designator ':=' (expression | 'any')                                                      # assignment
    | designator '!' ('(' (expression (',' expression)*)? ')')?                                 # send
    | designator '?' ('(' designator ')')?                                                      # receive
    | (designator '>>' | (designator | '*') '!' ('<' | '>'))                                    # lock
    | 'computation' '(' duration ('..' duration)? ')' inBinding?                                # computation
    | 'if' '(' expression ')' actions ('elsif' '(' expression ')' actions)* ('else' actions)? 'end' 'if' # conditional
    | ('for' | 'forall') '(' ID (':' reference)? 'in' expression ('..' expression)? ')' '{' actions '}'  # iteration
    | 'while' '(' expression ')' '{' actions '}'                                                # whileLoop
    | 'do' actions 'until' '(' expression ')'                                                   # untilLoop
    | actionBlock                                                                               # nested
    ;

// An expression by itself, as in a requirement or in a string.
formula : expression EOF ;

expression : relation (connective relation)* ;

connective : 'and' 'then'? | 'or' 'else'? | 'xor' ;

relation : sum (op=('=' | '!=' | '<' | '<=' | '>' | '>=') sum)? ;

sum : sign=('+' | '-')? term (ops+=('+' | '-') term)* ;

term : factor (ops+=('*' | '/' | 'mod' | 'rem') factor)* ;

factor : primary (op='**' factor)? | sign=('+' | '-') factor ;

primary
    : op=('abs' | 'not') primary
    | NUMBER
    | STRING
    | truth=('true' | 'false')
    | '#'? designator ('\'' attribute=ID | dequeue='?')?
    | '(' expression ')'
    ;

designator : name selector* ;

selector : '.' ID | '[' expression ']' | '#' name ;

ANNEX : '{**' .*? '**}' ;
STRING : '"' ('\\' . | '""' | ~["\\])* '"' ;
NUMBER : DIGITS ('.' DIGITS | '#' [0-9a-f_]+ '#')? ('e' [+-]? DIGITS)? ;
ID : [a-z] [a-z0-9_]* ;
COMMENT : '--' ~[\r\n]* -> skip ;
SPACE : [ \t\r\n\f\u00A0]+ -> skip ;
OTHER : . ;

fragment DIGITS : [0-9] ('_'? [0-9])* ;

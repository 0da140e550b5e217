#include "go_asm.h"
#include "funcdata.h"

// func Run(state *State, onExit func() *State)
TEXT ·Run(SB), 0, $16-16
	NO_LOCAL_POINTERS
	MOVQ state+0(FP), R15

again:
	MOVQ State_enter(R15), DX

	// Go's assembler cannot take the address of a label: LEAQ back, AX; JMP DX
	BYTE $0x48; BYTE $0x8d; BYTE $0x05; LONG $2
	BYTE $0xff; BYTE $0xe2

	// back: machine code has used the frame pointer as a register.
	LEAQ 16(SP), BP
	MOVQ onExit+8(FP), AX
	MOVQ AX, 0(SP)
	CALL ·proceed(SB)
	MOVQ 8(SP), R15
	TESTQ R15, R15
	JNE again
	RET

package mixfix

// SkipChainsFrom sets the length from which chains are skipped.
func (p *Parser) SkipChainsFrom(length int32) { p.grammar().longChain = length }

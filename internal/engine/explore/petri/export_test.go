package petri

// Direct returns options under which plans run on whole terms.
func Direct(o Options) Options {
	o.direct = true
	return o
}

// WithFewAtoms returns options under which a net treats the atoms from a given one on as it treats those of a large search.
func WithFewAtoms(o Options, few Atom) Options {
	o.fewAtoms = few
	return o
}

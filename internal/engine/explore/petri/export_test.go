package petri

// Direct returns options under which plans run on whole terms.
func Direct(o Options) Options {
	o.direct = true
	return o
}

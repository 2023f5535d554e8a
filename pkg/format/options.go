package format

// DefaultMinScore is STRING's own "medium confidence".
const DefaultMinScore = 0.4

// Options settle what a file leaves open. The zero value suits most files. An option that does not apply to a
// file gets a note.
type Options struct {
	// Format (Options.Format) is a name from docs/formats.md, such as table or sif.
	Format string
	// Encoding (Options.Encoding) is the code page of a file that is not Unicode.
	Encoding string
	// Part (Options.Part) is the file in a zip archive or the sheet in a workbook.
	Part string
	// Delimiter (Options.Delimiter) is tab, space, or one character.
	Delimiter string
	// Header (Options.Header) says whether a table starts with column names.
	Header *bool
	// Columns (Options.Columns) are the two name columns and then any column of scores or weights, each by
	// its name or by its number from 1. For annotations they are the names, the terms and any evidence codes.
	Columns []string

	// Species (Options.Species) is the NCBI taxon id to keep, or "all". The default is the
	// one with the most rows.
	Species string
	// MinScore (Options.MinScore) is the lowest weight of an edge to keep, such as STRING's score on either scale.
	// For annotations it is PANNZER's PPV.
	MinScore *float64
	// Directed (Options.Directed), if true, makes each edge run from its first node to its second, and if false
	// drops all directions. By default a network is directed only if its file says so.
	Directed *bool `cache:"-"` // no cached reading has directions
	// Transferred (Options.Transferred), if false, scores STRING's links without the evidence that it
	// copied from other species. That needs a file with the channels apart, as its "full" ones have.
	Transferred *bool
	// Genetic (Options.Genetic) keeps genetic interactions too.
	Genetic bool
	// RNA (Options.RNA) keeps BioGRID's rows that join a protein to a transcript.
	RNA bool
	// Negative (Options.Negative) keeps interactions that were tested and not found.
	Negative bool
	// IDs (Options.IDs) names nodes by their ids even where the file has symbols, and so too the proteins outside a network.
	IDs bool
}

package main

import "strings"

// flagWords turns the options that the library's errors and notes speak of into the flags that set them.
// Of two that start alike, the longer comes first.
var flagWords = strings.NewReplacer(
	"Files.Annotations", "--left or --right",
	"Files.Names", "--names A,B",
	"Files.Sequences", "--sequences A,B",
	"Files.Taxon", "--taxon",
	"Options.Orthologs", "--orthologs",
	"Options.Scores", "--similarity FILE",
	"Options.Columns=", "--columns ",
	"Options.Columns", "--columns",
	"Options.Delimiter", "--delimiter",
	"Options.Directed", "--directed",
	"Options.Encoding", "--encoding",
	"Options.Format=", "--format ",
	"Options.Format", "--format",
	"Options.Genetic", "--genetic",
	"Options.Header", "--header",
	"Options.IDs", "--ids",
	"Options.MinScore", "--min-score",
	"Options.Negative", "--negative",
	"Options.Part", "--part",
	"Options.Species=", "--species ",
	"Options.Species", "--species",
	"Options.Transferred", "--transferred",
	"the probable aligner does", "--method probable does",
	"anchors or scores may help", "--anchors or --similarity may help",
	"the matched aligner or the counterparts", "the matched aligner (--method matched) or graal match",
)

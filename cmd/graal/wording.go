package main

import (
	"strings"

	"github.com/graal-go/graal/internal/run/tell"
)

// flagWords turns the options that the library's errors and notes speak of into the flags that set them.
// Of two that start alike, the longer comes first.
var flagWords = strings.NewReplacer(
	"diff.Aligned", "graal diff --alignment",
	"Files.Annotations", "--left or --right",
	"Files.Names", "--names A,B",
	"Files.Sequences", "--sequences A,B",
	"Files.Taxon", "--taxon",
	"List.Where", "--where",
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
	"Options.RNA", "--rna",
	"Recipe.Distance=", "--distance ",
	"Options.Species=", "--species ",
	"Options.Species", "--species",
	"Options.Transferred", "--transferred",
)

// flagAdvice has the command line's words for the library's advice.
var flagAdvice = map[tell.Advice]tell.Advice{
	tell.UseProbable:   "--method probable does",
	tell.ListUnmatched: "--unmatched lists them",
	tell.GiveAnchors:   "--anchors or --similarity may help",
	tell.UseMatched:    "to find them use the matched aligner (--method matched) or graal match, which need no beta",
}

package format

import (
	"strings"

	"github.com/graal-go/graal/internal/files/textio"
)

// option is a field of Options. The values combine as a set.
type option uint16

const (
	formatOption option = 1 << iota
	delimiterOption
	headerOption
	columnsOption
	speciesOption
	minScoreOption
	transferredOption
	geneticOption
	negativeOption
	idsOption
	rnaOption
)

// noteUnused says which of the given options a reader has no use for. It is no error, since one flag may serve all
// the files of a call. Options.Directed is plainly meant for the networks among those, and gets no note.
func noteUnused(source *textio.Source, o Options, used option, what string) {
	var unused []string
	for _, each := range []struct {
		option
		name    string
		isGiven bool
	}{
		{formatOption, "Format", o.Format != ""},
		{delimiterOption, "Delimiter", o.Delimiter != ""},
		{headerOption, "Header", o.Header != nil},
		{columnsOption, "Columns", o.Columns != nil},
		{speciesOption, "Species", o.Species != ""},
		{minScoreOption, "MinScore", o.MinScore != nil},
		{transferredOption, "Transferred", o.Transferred != nil},
		{geneticOption, "Genetic", o.Genetic},
		{negativeOption, "Negative", o.Negative},
		{idsOption, "IDs", o.IDs},
		{rnaOption, "RNA", o.RNA},
	} {
		if each.isGiven && used&each.option == 0 {
			unused = append(unused, "Options."+each.name)
		}
	}
	if len(unused) == 1 {
		source.Note("%s does not apply to %s", unused[0], what)
	} else if unused != nil {
		last := len(unused) - 1
		source.Note("%s and %s do not apply to %s", strings.Join(unused[:last], ", "), unused[last], what)
	}
}

// usedOptions are those that have a say in how the file is read.
func (l *layout) usedOptions() option {
	used := l.format.takes
	if givenFormat(l.want, l.options) != nil {
		used |= formatOption
	}
	if l.want&tables != 0 && !l.isDocument() {
		used |= delimiterOption | headerOption
	}
	if given, _ := parseDelimiter(l.options.Delimiter); l.want == annotations && given == l.delimiter {
		used |= delimiterOption
	}
	if l.format.plain || l.format.database || l.format.name == "terms" && l.chosenTermColumns() != nil {
		used |= columnsOption
	}
	if l.want == aNetwork { // every reader's edges pass the sink
		used |= minScoreOption
	}
	if l.want == scores { // where a protein outside the networks may keep its id
		used |= idsOption
	}
	return used
}

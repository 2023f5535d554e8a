package format

import (
	"errors"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

var stringID = regexp.MustCompile(`^\d+\.\S*[A-Za-z]`)

// isSTRING knows the links files and the web export by their headings, and the API's
// table with or without its own.
func isSTRING(l *layout) bool {
	return l.column("combinedscore") >= 0 || l.column("stringida") >= 0 && l.column("score") >= 0 || isBareStringAPI(l)
}

func isBareStringAPI(l *layout) bool {
	first := l.rows[0]
	return l.header == nil && len(first.fields) == 13 && stringID.MatchString(first.at(1)) && strings.HasPrefix(first.at(0), first.at(4)+".")
}

func stringColumns(l *layout) (ids, names []int, score int) {
	headed := func(a, b string) []int {
		if columns := []int{l.column(a), l.column(b)}; slices.Min(columns) >= 0 {
			return columns
		}
		return nil
	}
	first := func(choices ...[]int) []int {
		return choices[slices.IndexFunc(choices, func(columns []int) bool { return columns != nil })]
	}
	if isBareStringAPI(l) {
		return []int{0, 1}, []int{2, 3}, 5
	}
	names = first(headed("preferrednamea", "preferrednameb"), pairedColumns(l.header), []int{0, 1})
	ids = first(headed("node1stringid", "node2stringid"), headed("stringida", "stringidb"), names)
	if score = l.column("combinedscore"); score < 0 {
		score = l.column("score")
	}
	if l.header == nil {
		score = len(l.rows[0].fields) - 1
	}
	return ids, names, score
}

func readSTRING(in *input) (*sink, error) {
	ids, columns, score := stringColumns(in.layout)
	if in.options.IDs {
		columns = ids
	}
	// A score of exactly 1 fits both scales, so the first rows decide for the file.
	perMille := slices.ContainsFunc(in.rows, func(r row) bool {
		value, _ := strconv.ParseFloat(r.at(score), 64)
		return value > 1
	})
	threshold := DefaultMinScore
	if in.options.MinScore != nil {
		if threshold = *in.options.MinScore; threshold > 1 {
			threshold /= 1000
		}
	}
	if threshold < 0 || threshold > 1 {
		return nil, in.Errorf(0, "for STRING, Options.MinScore must be a number from 0 to 1, or to 1000")
	}
	in.Note("read as STRING, keeping combined scores of %g or more (Options.MinScore)", threshold)
	channels, err := directChannels(in)
	if err != nil {
		return nil, err
	}
	return in.readInteractions(func(r row) (it interaction, err error) {
		value, err := in.number(r.at(score))
		if perMille {
			value /= 1000
		}
		if err != nil || value > 1 {
			return it, errors.Join(err, fmt.Errorf("the combined score %q is not on the file's scale", r.at(score)))
		}
		for side := range it.names {
			it.names[side] = r.at(columns[side])
			if taxon, _, ok := strings.Cut(r.at(ids[side]), "."); ok && isNumber(taxon) {
				it.taxa[side] = taxon
			}
		}
		if value < threshold {
			it.dropped = "below the score threshold"
		} else if channels != nil {
			if value, err = recombine(in, r, channels); value < threshold {
				it.dropped = "that reach the threshold only with transferred evidence"
			}
		}
		it.score, it.scored = value, true
		return it, err
	})
}

// directChannels returns the columns of a species' own evidence, or nil if the combined score is to be used.
func directChannels(in *input) (channels []int, err error) {
	if in.options.Transferred == nil || *in.options.Transferred {
		return nil, nil
	}
	if in.column("experimentstransferred") < 0 {
		return nil, in.Errorf(0, "Options.Transferred=false needs STRING's links.full file, which has the transferred evidence apart")
	}
	for _, name := range []string{"neighborhood", "fusion", "cooccurence", "coexpression", "experiments", "database", "textmining"} {
		if column := in.column(name); column >= 0 {
			channels = append(channels, column)
		}
	}
	in.Note("left out the evidence that STRING transfers from other species, which presumes their orthologs (Options.Transferred keeps it)")
	return channels, nil
}

// recombine is STRING's formula: the channels count as independent, and their shared prior only once.
func recombine(in *input, r row, channels []int) (float64, error) {
	const prior = 0.041
	doubt := 1.0
	for _, column := range channels {
		score, err := in.number(r.at(column))
		if err != nil {
			return 0, err
		}
		doubt *= 1 - max(0, score/1000-prior)/(1-prior)
	}
	return math.Round(1000*(1-doubt*(1-prior))) / 1000, nil
}

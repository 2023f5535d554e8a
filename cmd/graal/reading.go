package main

import (
	"context"
	"errors"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/graal-go/graal/data"
	"github.com/graal-go/graal/internal/files/textio"
	"github.com/graal-go/graal/internal/sources/catalog"
	"github.com/graal-go/graal/pkg/format"
	"github.com/graal-go/graal/pkg/network"
)

// readFlag is an option for reading files. A value applies to all files, or as FILE=VALUE to one.
type readFlag struct {
	name, usage string
	boolean     bool
	set         func(o *format.Options, value string) error
	values      []string
}

type readFlags struct {
	flags []*readFlag
	files int
	// read has the files and species that were given their options.
	read map[string]bool
}

func text(name, usage string, field func(*format.Options) *string) *readFlag {
	return &readFlag{name: name, usage: usage, set: func(o *format.Options, value string) error {
		*field(o) = value
		return nil
	}}
}

func toggle(name, usage string, set func(*format.Options, bool)) *readFlag {
	return &readFlag{name: name, usage: usage, boolean: true, set: func(o *format.Options, value string) error {
		on, err := strconv.ParseBool(value)
		set(o, on)
		return err
	}}
}

func (f *readFlag) String() string { return strings.Join(f.values, " ") }

func (f *readFlag) Set(value string) error {
	f.values = append(f.values, value)
	_, value = splitTarget(value)
	return f.set(new(format.Options), value)
}

func (f *readFlag) Type() string {
	if f.boolean {
		return "bool"
	}
	return "string"
}

func splitTarget(value string) (file, rest string) {
	if at := strings.LastIndexByte(value, '='); at > 0 {
		return value[:at], value[at+1:]
	}
	return "", value
}

func (r *readFlags) addTo(cmd *cobra.Command) {
	if r.flags == nil {
		r.flags = []*readFlag{
			text("format", "such as table, sif, adjlist, melted or evalues, if the content does not tell", func(o *format.Options) *string { return &o.Format }),
			text("encoding", "the code page of a file that is not Unicode", func(o *format.Options) *string { return &o.Encoding }),
			text("part", "the file in a zip archive, or the sheet in a workbook", func(o *format.Options) *string { return &o.Part }),
			text("delimiter", "tab, space or one character", func(o *format.Options) *string { return &o.Delimiter }),
			text("species", "the NCBI taxon id to keep, or all (default: the commonest)", func(o *format.Options) *string { return &o.Species }),
			{name: "columns", usage: "the name columns and any column of scores or weights, by name or number, such as 2,3", set: func(o *format.Options, value string) error {
				o.Columns = strings.Split(value, ",")
				return nil
			}},
			{name: "min-score", usage: "the lowest weight or score to keep; STRING's may be on either scale (default 0.4)", set: func(o *format.Options, value string) error {
				score, err := strconv.ParseFloat(value, 64)
				o.MinScore = &score
				if err != nil || math.IsNaN(score) || math.IsInf(score, 0) {
					return errors.New("it must be a number")
				}
				return nil
			}},
			toggle("directed", "each edge runs from its first node to its second (default: as the file says)", func(o *format.Options, on bool) { o.Directed = &on }),
			toggle("header", "whether a table starts with column names (default: detect)", func(o *format.Options, on bool) { o.Header = &on }),
			toggle("transferred", "use the evidence that STRING copies between species (default: in a file, but not in string:TAXON)", func(o *format.Options, on bool) { o.Transferred = &on }),
			toggle("genetic", "keep genetic interactions", func(o *format.Options, on bool) { o.Genetic = on }),
			toggle("rna", "keep BioGRID's rows that join a protein to an RNA", func(o *format.Options, on bool) { o.RNA = on }),
			toggle("negative", "keep negative interactions", func(o *format.Options, on bool) { o.Negative = on }),
			toggle("ids", "name proteins by id and not by symbol", func(o *format.Options, on bool) { o.IDs = on }),
		}
	}
	for _, f := range r.flags {
		name := f.name
		if cmd.Flags().Lookup(name) != nil { // distances has a --part of its own
			name = "file-" + name
		}
		flag := cmd.Flags().VarPF(f, name, "", f.usage)
		if f.boolean {
			flag.NoOptDefVal = "true"
		}
	}
}

// check refuses an option aimed at a file that is not there, which would else be ignored.
func (r *readFlags) check(args []string) error {
	for _, f := range r.flags {
		for _, value := range f.values {
			if file, _ := splitTarget(value); file != "" && !isFile(file) && !data.IsSpecies(file) && !slices.Contains(args, file) {
				return wrongCallf("--%s=%s: there is no file %s", f.name, value, file)
			}
		}
	}
	return nil
}

func isFile(name string) bool {
	_, err := os.Stat(name)
	return err == nil
}

// options returns the options for one input. A catalog entry takes none, but for a species.
func (r *readFlags) options(name string) (o format.Options) {
	isOwn := isFile(name) || name == "-"
	if isOwn {
		r.files++
	} else if !catalog.MayBeSpecies(name) {
		return o
	}
	if r.read == nil {
		r.read = map[string]bool{}
	}
	r.read[filepath.Clean(name)] = true
	for _, f := range r.flags {
		if !isOwn && slices.Contains(fileFlags, f.name) {
			continue
		}
		for _, aimed := range []bool{false, true} {
			for _, given := range f.values {
				if file, value := splitTarget(given); !aimed && file == "" || aimed && file != "" && filepath.Clean(file) == filepath.Clean(name) {
					_ = f.set(&o, value) // Set has checked it
				}
			}
		}
	}
	return o
}

var columnsAdvice = regexp.MustCompile(`--columns (\d)`)

// aimed tells, in an error's message, how to aim an option at the one file among several that could not be read.
func (r *readFlags) aimed(message string, err error) string {
	unread := new(textio.Error)
	if r.files < 2 || !errors.As(err, &unread) || !isFile(unread.File) {
		return message
	}
	message = columnsAdvice.ReplaceAllString(message, "--columns="+strings.ReplaceAll(unread.File, "$", "$$")+"=${1}")
	return fmt.Sprintf("%s (an option for this file alone is written --option=%s=VALUE)", message, unread.File)
}

// fileFlags say how a file is written or which part of it to take, and so mean nothing for a species.
var fileFlags = []string{"format", "encoding", "part", "delimiter", "columns", "header", "species", "directed"}

// unused returns a note for each flag that no reader has seen. The readers speak for those that they have.
func (r *readFlags) unused() (notes []string) {
	for _, f := range r.flags {
		for _, value := range f.values {
			file, _ := splitTarget(value)
			needsFile := slices.Contains(fileFlags, f.name)
			switch {
			case file != "" && (!r.read[filepath.Clean(file)] || needsFile && !isFile(file)):
				notes = append(notes, fmt.Sprintf("--%s does not apply to %s, which this command does not read with options", f.name, file))
			case file == "" && (len(r.read) == 0 || needsFile && r.files == 0):
				notes = append(notes, fmt.Sprintf("--%s does not apply to species or catalog entries, but only to files", f.name))
			}
		}
	}
	return notes
}

func (a *app) networks(ctx context.Context, names ...string) ([]*network.Network, error) {
	options := make([]format.Options, len(names))
	for i, name := range names {
		options[i] = a.reading.options(name)
	}
	ctx = catalog.Together(ctx)
	networks, err := data.Networks(ctx, names, options...)
	if err == nil {
		citeSpecies(ctx, names, "network", func(species string) string { return species })
	}
	return networks, err
}

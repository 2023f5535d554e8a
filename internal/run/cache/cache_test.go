package cache

import (
	"bytes"
	"context"
	"crypto/sha256"
	"encoding/gob"
	"errors"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/graal-go/graal/internal/run/tell"
	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/job"
)

func TestKeepsOnlySoundResults(t *testing.T) {
	ctx, _ := Listening(t)
	calls, key := 0, Search.Key("a", 1)
	get := func(key Key) int {
		return Must(Get(ctx, key, func(context.Context) (int, error) { calls++; return calls, nil }))
	}
	_, err := Get(ctx, key, func(context.Context) (int, error) { return 99, errors.New("failed") })
	Fails(t, err, "failed")
	Prints(t, "computed, then kept", []int{get(key), get(key)}, "[1 1]")
	Prints(t, "other keys", []int{get(Search.Key("a", 2)), get(Search.Key("a 1"))}, "[2 3]")

	path := key.path(job.From(ctx).Cache)
	for size := range len(Must(os.ReadFile(path))) {
		entry := Must(os.ReadFile(path))
		flipped := append([]byte(nil), entry...)
		flipped[size] ^= 1
		for _, damaged := range [][]byte{entry[:size], flipped} {
			Check(t, os.WriteFile(path, damaged, 0o600))
			calls = 6
			Equal(t, "after damage", get(key), 7)
		}
	}
}

func TestAnUnwritableCacheIsOnlyNoted(t *testing.T) {
	ctx, notes := Listening(t)
	settings := job.From(ctx)
	settings.Cache = File(t, "a file", "")
	Equal(t, "value", Must(Get(job.With(ctx, settings), Search.Key(), func(context.Context) (int, error) { return 5, nil })), 5)
	Contains(t, notes(), "not being cached")
}

func TestNotesComeBackWithTheirResult(t *testing.T) {
	ctx, notes := Listening(t)
	inner := func(ctx context.Context) (int, error) {
		tell.Notice(ctx, "rows were dropped")
		tell.Aside(ctx, tell.Notable, "the search resumes")
		return 1, nil
	}
	outer := func(ctx context.Context) (int, error) { return Get(ctx, Search.Key(), inner) }
	Must(Get(tell.Silent(ctx), Search.Key(), inner))
	for _, run := range []string{"from the inner entry", "from the outer entry"} {
		Must(Get(ctx, Counterparts.Key(), outer))
		Equal(t, run, strings.TrimSpace(notes()), "rows were dropped")
	}
}

func TestNotesKeepTheirSeverityAndThoseOfFormat2AreRead(t *testing.T) {
	var value int
	want := []tell.Note{{Severity: tell.Routine, Text: "joined"}, {Severity: tell.Severe, Text: "lacking", Advice: tell.GiveAnchors}}
	notes, _ := decodeEntry(Must(encodeEntry(want, 1)), &value)
	Equal(t, "format 3", notes, want)

	var body bytes.Buffer
	encoder := gob.NewEncoder(&body)
	Check(t, errors.Join(encoder.Encode([]string{"rows were dropped"}), encoder.Encode(7)))
	sum := sha256.Sum256(body.Bytes())
	notes, ok := decodeEntry(slices.Concat([]byte("graal cache 2\n"), sum[:], body.Bytes()), &value)
	Prints(t, "format 2", []any{ok, value, notes}, "[true 7 [rows were dropped]]")
}

func TestAVersionRenewsTheStagesBelowIt(t *testing.T) {
	before := []Key{Signatures.Key(), NullTree.Key(), Search.Key()}
	Signatures.version++
	defer func() { Signatures.version-- }()
	Prints(t, "kept", []bool{Signatures.Key() == before[0], NullTree.Key() == before[1], Search.Key() == before[2]},
		"[false false true]")
}

func TestADigestSeesEveryField(t *testing.T) {
	type inner struct{ hidden *float64 }
	type input struct {
		Lists [][]string
		Map   map[string]inner
		Lazy  int `cache:"-"`
	}
	seen := map[string]bool{}
	for _, in := range []input{
		{}, {Lists: [][]string{{"ab"}}}, {Lists: [][]string{{"a", "b"}}}, {Lists: [][]string{{"a"}, {"b"}}},
		{Map: map[string]inner{"a": {}}}, {Map: map[string]inner{"a": {new(0.0)}}}, {Map: map[string]inner{"a": {new(1.0)}}},
	} {
		Equal(t, "seen before", seen[Digest(in)], false)
		seen[Digest(in)] = true
	}
	many := func(lazy int) input {
		return input{Map: map[string]inner{"a": {new(1.0)}, "b": {}, "c": {}, "d": {}, "e": {}}, Lazy: lazy}
	}
	Equal(t, "equal content", Digest(many(1)), Digest(many(2)))
}

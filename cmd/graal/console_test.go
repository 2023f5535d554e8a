package main

import (
	"strings"
	"testing"
	"time"

	. "github.com/graal-go/graal/internal/testkit"
)

func TestAnAnswerIsQuietButForWarnings(t *testing.T) {
	sandbox(t, nil)
	const question = "protein demo-a demo-b --protein gen001"
	for range 2 { // the second is cached
		_, stderr := call(t, 0, question)
		Equal(t, "standard error", stderr, "")
		_, stderr = call(t, 0, question+" --verbose")
		Contains(t, stderr, "have a sequence", "names resolved", "--unmatched lists them", "releases: demo-a is made up")
	}
	_, stderr := call(t, 0, "set demo-a --protein gen001,x,y,z")
	Contains(t, stderr, "warning: 3 of the list's 4 names are unknown", "releases: ")
	Equal(t, "details", strings.Contains(stderr, "names resolved"), false)
}

func TestALongStepLogsAFewLines(t *testing.T) {
	var log strings.Builder
	c, start := newConsole(&log), time.Now()
	const seconds = 400
	for done := range seconds + 1 {
		c.progressAt(start.Add(time.Duration(done)*time.Second), "searching", done, seconds)
	}
	Equal(t, "lines", strings.Count(log.String(), "searching"), 4)
}

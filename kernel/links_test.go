package main

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	. "github.com/graal-go/graal/internal/testkit"
)

var (
	localLink   = regexp.MustCompile(`\]\(([^):#]*)(?:#([^)]*))?\)`)
	heading     = regexp.MustCompile(`(?m)^#+ (.*)`)
	punctuation = regexp.MustCompile(`[^\w -]`)
)

func manual() []string {
	return slices.Concat(Must(filepath.Glob("../docs/*.md")), Must(filepath.Glob("../docs/*/*.md")), []string{"../README.md", "../environment.md"})
}

// anchorsOf names a page's headings as GitHub does.
func anchorsOf(path string) (anchors []string) {
	for _, found := range heading.FindAllStringSubmatch(string(Must(os.ReadFile(path))), -1) {
		anchors = append(anchors, strings.ReplaceAll(punctuation.ReplaceAllString(strings.ToLower(found[1]), ""), " ", "-"))
	}
	return anchors
}

func TestEveryLinkOfTheManualLeadsSomewhere(t *testing.T) {
	links := 0
	for _, page := range manual() {
		for _, link := range localLink.FindAllStringSubmatch(string(Must(os.ReadFile(page))), -1) {
			links++
			target, anchor := page, link[2]
			if link[1] != "" {
				target = filepath.Join(filepath.Dir(page), link[1])
			}
			if _, err := os.Stat(target); err != nil || anchor != "" && !slices.Contains(anchorsOf(target), anchor) {
				t.Errorf("%s: the link %s leads nowhere", page, link[0])
			}
		}
	}
	Equal(t, "links were found", links > 100, true)
}

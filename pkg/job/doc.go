// Package job carries the settings that say how work runs, never what it finds:
// threads, progress, notes and the cache. They travel in the context that every
// long call takes. A plain context means all cores, silence and no cache.
package job

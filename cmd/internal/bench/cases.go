//go:build unix

package main

import (
	"bytes"
	"encoding/csv"
	"os"
	"path/filepath"
	"strconv"
	"strings"
)

// record is a row of a table of cases, by its columns' headers.
type record map[string]string

func readRecords(path string) []record {
	data, err := os.ReadFile(path)
	check(err)
	table := csv.NewReader(bytes.NewReader(data))
	table.Comma = '\t'
	rows, err := table.ReadAll()
	check(err)
	var records []record
	for _, row := range rows[1:] {
		r := record{}
		for column, header := range rows[0] {
			r[header] = row[column]
		}
		records = append(records, r)
	}
	return records
}

func (r record) number(header string) float64 {
	value, err := strconv.ParseFloat(r[header], 64)
	check(err)
	return value
}

func (r record) name() string {
	return strings.ReplaceAll(strings.TrimSuffix(filepath.Base(r["file"]), ".csv"), "_", " ")
}

package main

import (
	"encoding/json"
	"os"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/internal/phrase/catalogue"
	"cellwright/internal/phrase/phrasetest"
	"cellwright/io/routing"
)

// chineseShop has no ASCII letter, so that all of them in an answer are Cellwright's. X and Y are too short to count as words.
const chineseShop = `产品,设备,工时,数量
轴,锯床,1,100
轴,车床,2,100
销,锯床,1,300
销,车床,1.5,300
板,铣床,1,200
板,钻床,2,200
盖,铣床,2,150
盖,钻床,1,150
盖,车床,1,150
`

// values are what is typed, and so is the same in every language.
var values = append(routing.RoleNames(), "cellwright-cli", "shop.csv", "cells.xlsx", "floor.xlsx", "missing.csv", "blank.xlsx",
	"en, de, es, pt, zh", "en", "auto", "0.5", "2.5", "true", "block", "operations", "routes", "across", "matrix", "machine-rows", "best", "pmp", "exact", "piece")

func TestEveryCommandSpeaksTheMadeUpLanguage(t *testing.T) {
	inFolderWith(t, "shop.csv", chineseShop)
	phrasetest.Use(t, phrase.English)
	for _, line := range []string{
		"", "help", "solve --help", "place -h", "inspect --help", "evaluate --help", "sample --help",
		"inspect shop.csv", "inspect shop.csv --suggested", "solve shop.csv", "solve shop.csv --objective moves --cells 2",
		"solve shop.csv --suggested --lead-time --period 2000 --out cells.xlsx", "evaluate cells.xlsx", "inspect cells.xlsx",
		"place cells.xlsx --gap 0.75 --door in=0,1 --wall 0,4,1,1 --out floor.xlsx", "sample template blank.xlsx",
		"圆", "solve", "solve missing.csv", "solve shop.csv --nope", "solve shop.csv -x", "solve shop.csv ---", "solve shop.csv --cells",
		"solve shop.csv --json=圆", "place shop.csv --gap 圆", "place shop.csv --max-moves 圆", "inspect shop.csv --layout 圆",
		"solve shop.csv --method 圆", "solve shop.csv --copies 圆=2", "solve shop.csv --cells 1 --max-size 2", "evaluate shop.csv",
	} {
		_, out, messages := call(t.Context(), line+" --language xx")
		if left := phrasetest.English(out+messages, values...); len(left) > 0 || out+messages == "" {
			t.Errorf("%q leaves %q in\n%s%s", line, left, out, messages)
		}
	}
}

func TestTheLanguageIsEnglishUnlessAFlagSaysOtherwise(t *testing.T) {
	t.Setenv("LC_ALL", "de_DE.UTF-8")
	phrasetest.Use(t, "de")
	for line, want := range map[string]phrase.Language{"version": "en", "--language=pt version": "pt", "version --language zh": "zh"} {
		if status, _, _ := call(t.Context(), line); status != exitResult || phrase.Current() != want {
			t.Errorf("%q: status %d in %s", line, status, phrase.Current())
		}
	}
	expectCall(t, "version --language fr", exitWrongCall, `"fr". Choose one of: en, de, es, pt, zh.`)
	expectCall(t, "version --language", exitWrongCall, "--language cannot be")
}

// englishRuns lists the runs of three or more words of the messages, which a sentence that is left in English would show.
func englishRuns(t *testing.T) []string {
	file, err := os.ReadFile("../../internal/phrase/languages/de.toml")
	translations, parseErr := catalogue.Parse(file)
	if err != nil || parseErr != nil {
		t.Fatal(err, parseErr)
	}
	if len(translations) == 0 {
		t.Fatal("the German catalogue is empty")
	}
	var runs []string
	words := regexp.MustCompile(`\b[A-Za-z]{2,}( [a-z]+){2,}`)
	for english, german := range translations {
		runs = append(runs, lists.Filter(words.FindAllString(english, -1), func(run string) bool { return !strings.Contains(german.Other, run) })...)
	}
	return runs
}

// figuresOf gives an answer's JSON with every text left out.
func figuresOf(t *testing.T, line string) []json.Token {
	_, out, messages := call(t.Context(), line+" --json")
	var figures []json.Token
	decoder, isTimed := json.NewDecoder(strings.NewReader(out)), false
	for token, err := decoder.Token(); err == nil; token, err = decoder.Token() {
		if _, isText := token.(string); !isText && !isTimed {
			figures = append(figures, token)
		}
		isTimed = token == "seconds"
	}
	if len(figures) == 0 {
		t.Fatal(messages)
	}
	return figures
}

func TestAWorkLogIsSolvedInGerman(t *testing.T) {
	commonWords := regexp.MustCompile(`\b(the|and|of|with|for|that|is|are|has|have|not|than|from)\b`)
	runs := englishRuns(t)
	phrasetest.Use(t, phrase.English)
	for name, path := range map[string]string{"example": "../../docs/examples/work-log.csv", "real": "../../../shared/inputs/real_Production_Data.xlsx"} {
		t.Run(name, func(t *testing.T) {
			log, err := os.ReadFile(path)
			if err != nil {
				t.Skip(err)
			}
			inFolderWith(t, "log", string(log))
			const line = "solve log --suggested"
			status, out, messages := call(t.Context(), line+" --language de")
			unquoted := regexp.MustCompile(`„.*?“`).ReplaceAllString(out+messages, "")
			left := lists.Filter(runs, func(run string) bool { return strings.Contains(unquoted, run) })
			if left = slices.Concat(left, commonWords.FindAllString(unquoted, -1)); status != exitResult || len(left) > 0 {
				t.Errorf("status %d, and %q is left in\n%s%s", status, left, messages, out)
			}
			if german, english := figuresOf(t, line+" --language de"), figuresOf(t, line); !reflect.DeepEqual(german, english) {
				t.Errorf("the figures are\n%v, and in English\n%v", german, english)
			}
		})
	}
}

func TestColumnsLineUpWithChinese(t *testing.T) {
	got := aligned(2, []string{"设备", "X"}, []string{"Fra\u0308se", "1"}, []string{"加工中心", ""})
	if want := []string{"设备      X", "Fra\u0308se     1", "加工中心"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

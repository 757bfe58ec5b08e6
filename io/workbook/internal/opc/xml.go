package opc

import (
	"slices"
	"strconv"

	"github.com/beevik/etree"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
)

const declaration = `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>` + "\n"

// ParseXML reads a document so that writing it again keeps its prefixes, unknown elements and line breaks.
func ParseXML(data []byte) (*etree.Document, error) {
	tree := etree.NewDocument()
	tree.WriteSettings = etree.WriteSettings{CanonicalText: true, CanonicalAttrVal: true}
	if err := tree.ReadFromBytes(data); err != nil {
		return nil, err
	}
	if tree.Root() == nil {
		return nil, phrase.Errorf("This piece of the file is empty.")
	}
	return tree, nil
}

// Attribute is an attribute's value, whatever its prefix. It is empty where the attribute or the element is missing.
func Attribute(element *etree.Element, name string) string {
	if element == nil {
		return ""
	}
	return element.SelectAttrValue(name, "")
}

// Number is Attribute for a whole number, or 0.
func Number(element *etree.Element, name string) int {
	number, _ := strconv.Atoi(Attribute(element, name))
	return number
}

// Highest is the highest Number among some elements, or 0.
func Highest(elements []*etree.Element, name string) int {
	return lists.Max(elements, func(element *etree.Element) int { return Number(element, name) })
}

// SetNumber sets an attribute to a whole number.
func SetNumber(element *etree.Element, name string, number int) {
	element.CreateAttr(name, strconv.Itoa(number))
}

// IsTrue reads both of XML's spellings.
func IsTrue(value string) bool {
	return value == "1" || value == "true"
}

// Append adds a child in its parent's namespace, with attributes as pairs of name and value.
func Append(parent *etree.Element, tag string, attributes ...string) *etree.Element {
	child := parent.CreateElement(tag)
	child.Space = parent.Space
	for pair := range slices.Chunk(attributes, 2) {
		child.CreateAttr(pair[0], pair[1])
	}
	return child
}

// Ensure finds a child, or adds it before the first of the elements that the schema wants later.
// Excel offers to repair a file whose elements are out of order.
func Ensure(parent *etree.Element, tag string, later ...string) *etree.Element {
	if child := parent.SelectElement(tag); child != nil {
		return child
	}
	child := Append(parent, tag)
	for _, sibling := range parent.ChildElements() {
		if slices.Contains(later, sibling.Tag) {
			parent.InsertChildAt(sibling.Index(), child)
			break
		}
	}
	return child
}

// Remove takes an element out of its parent. It accepts nil.
func Remove(element *etree.Element) {
	if element != nil && element.Parent() != nil {
		element.Parent().RemoveChild(element)
	}
}

// Descendants lists the elements below one, in the document's order. Without tags it lists them all.
func Descendants(element *etree.Element, tags ...string) []*etree.Element {
	var found []*etree.Element
	for _, child := range element.ChildElements() {
		if len(tags) == 0 || slices.Contains(tags, child.Tag) {
			found = append(found, child)
		}
		found = append(found, Descendants(child, tags...)...)
	}
	return found
}

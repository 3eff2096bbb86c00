namespace recto {
}

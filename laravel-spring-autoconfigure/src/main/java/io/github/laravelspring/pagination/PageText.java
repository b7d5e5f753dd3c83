package io.github.laravelspring.pagination;

/** The words of the links, as HTML. */
enum PageText {
    PREVIOUS("&laquo; Previous"),
    NEXT("Next &raquo;"),
    NAVIGATION("Pages");

    private final String english;

    PageText(String english) {
        this.english = english;
    }

    String translate() {
        return english;
    }
}

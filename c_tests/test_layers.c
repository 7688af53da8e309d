/* The folders of src/ import only from those below them in src/lib.rs. */
#include "check.h"

TEST(imports_go_one_way) {
    char *folders = CHECK_SHELL("sed -n 's/^\\(pub \\)\\?mod \\(.*\\);/\\2/p' \"$SOURCE_DIR/src/lib.rs\"");
    char *above = "bin";
    int count = 0;
    for (char *folder = strtok(folders, "\n"); folder; folder = strtok(NULL, "\n"), count++) {
        describe_case("src/%s", folder);
        /* A list of imports from the root, spread over lines, could hide one. */
        char *path = text("(crate|super::super)::(\\{$|(\\{(.*, )?)?(%s)\\b)", above);
        Outcome found = shell("cd \"$SOURCE_DIR/src\" && grep -rnE '%s' %s*", path, folder);
        CHECK_STRING(found.out, "");
        CHECK_EQ(found.status, 1);
        CHECK_STRING(shell("grep -s '^use super::' \"$SOURCE_DIR/src/%s/mod.rs\"", folder).out, "");
        above = text("%s|%s", above, folder);
    }
    CHECK(count >= 10);
}

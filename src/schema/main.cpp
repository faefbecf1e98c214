// Run by the build: `kijun-schema OUTPUT FILE...` makes an empty database from the files of
// schema/. A new database starts as a copy of it, since running every format in turn would slow
// each first import and each diff of two files.
#include <SQLiteCpp/Database.h>
#include <SQLiteCpp/Statement.h>

#include <filesystem>
#include <fstream>
#include <iostream>
#include <sstream>
#include <string>
#include <vector>

int main(int argc, char** argv) try {
    const std::vector<std::string> paths(argv + 1, argv + argc);
    SQLite::Database database(":memory:", SQLite::OPEN_READWRITE);
    database.exec("PRAGMA foreign_keys = ON; BEGIN");
    for (std::size_t i = 1; i < paths.size(); ++i) {
        std::ostringstream sql;
        sql << std::ifstream(paths[i]).rdbuf();
        database.exec(sql.str());
    }
    database.exec("COMMIT");
    std::filesystem::remove(paths.at(0));
    SQLite::Statement write(database, "VACUUM INTO ?");
    write.bind(1, paths.at(0));
    write.exec();
    return 0;
} catch (const std::exception& error) {
    std::cerr << "kijun-schema: " << error.what() << '\n';
    return 1;
}

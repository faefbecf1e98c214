#define CATCH_CONFIG_RUNNER
#include "kijun/store/user_sql.h"
#include "support/catch.h"

int main(int argc, char** argv) {
    kijun::configure_sqlite();
    return Catch::Session().run(argc, argv);
}

#include <iostream>

#include "app/cli/parser.h"
#include "engine/base/input_error.h"
#include "engine/base/parallel.h"
#include "widgets/wording.h"

int main(int argc, char** argv) {
    using namespace lobewise;
    Wording::nameOptions();
    try {
        if (const std::optional<Request> request = readRequest(argc, argv))
            withThreads(request->threads, [&] { std::cout << request->run(*request) << std::flush; });
        if (!std::cout) throw std::runtime_error("standard output cannot be written");
        return 0;
    } catch (const InputError& error) {
        std::cerr << "error: " << error.what() << '\n';
        return 2;
    } catch (const std::exception& error) {
        std::cerr << "error: " << error.what() << '\n';
        return 1;
    }
}

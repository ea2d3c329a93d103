#pragma once

#include <QIcon>

namespace lobewise {

/// Places in the font Material Icons.
enum class Glyph : char16_t {
    Add = 0xE145,
    Back = 0xE5C4,
    Book = 0xE865,
    Code = 0xE86F,
    Delete = 0xE872,
    Edit = 0xE3C9,
    Folded = 0xE5CC,
    FullView = 0xE871,
    Hammer = 0xEA59,
    Help = 0xE8FD,
    History = 0xE889,
    Home = 0xE88A,
    Image = 0xE3F4,
    Microphone = 0xE029,
    New = 0xE89C,
    Open = 0xE2C8,
    Print = 0xE8AD,
    Redo = 0xE15A,
    Report = 0xE873,
    Save = 0xE161,
    Touch = 0xE913,
    Undo = 0xE166,
    Unfolded = 0xE5CF,
    Waves = 0xE1B8,
};

/// In the colour of the theme's text. Null where the font is missing, so that a button shows its text.
[[nodiscard]] QIcon iconOf(Glyph glyph);

}  // namespace lobewise

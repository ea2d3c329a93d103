#pragma once

#include <QLineEdit>
#include <QTableView>
#include "app/window/dialogs/task_dialog.h"
#include "app/window/document.h"
#include "engine/io/shop_folder.h"
#include "widgets/book/book_model.h"
#include "widgets/look/fitted_label.h"

namespace lobewise {

/// The shop's book. It is accepted when the user has chosen a job to open.
class BookDialog : public TaskDialog {
    Q_OBJECT

public:
    BookDialog(Document& document, QWidget& window, bool touch);

    [[nodiscard]] QString chosenPath() const;
    /// Whether cards are still being worked out.
    [[nodiscard]] bool completing() const { return m_cards.busy(); }

private:
    void addButtons();
    /// Reads the folder, and then works out the cards that its cache lacks.
    void load();
    void showChosen();
    /// Null if none is.
    [[nodiscard]] const ShopJob* chosen() const;
    /// Whether the chosen job's machine is marked as rebuilt since.
    [[nodiscard]] bool chosenIsOutdated() const;
    /// Gets jobs with all their cards, off the window's thread, and returns what to do on it.
    using Use = std::function<std::function<void()>(const Shop&, const TaskControl&)>;
    void withCards(Shop shop, const Use& use);
    [[nodiscard]] Shop listed() const;

    void switchForgotten();
    void printCards();
    void exportBook();
    void writePresets();

    Document& m_document;
    ShopFolder m_folder;
    BookModel* m_model = new BookModel(this);
    QLineEdit* m_search = new QLineEdit;
    FittedLabel* m_source = new FittedLabel;
    QTableView* m_table = new QTableView;
    QPushButton* m_open = nullptr;
    QPushButton* m_print = nullptr;
    QPushButton* m_forget = nullptr;
    QPushButton* m_rebuilt = nullptr;
    Worker m_cards;
};

}  // namespace lobewise

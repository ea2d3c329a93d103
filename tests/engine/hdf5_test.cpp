#include <hdf5.h>
#include <matio.h>
#include <QTemporaryDir>
#include <numeric>

#include "engine/io/files.h"
#include "engine/io/measurement/measurement.h"
#include "tests/support/checks.h"

using namespace lobewise;
using namespace lobewise::testing;

namespace {

constexpr std::size_t length = 16;

void writeMat73(const std::string& path) {
    std::array<double, length> values{};
    std::iota(values.begin(), values.end(), 0);
    std::array<std::size_t, 2> sizes{length, 1};
    mat_t* file = Mat_CreateVer(path.c_str(), nullptr, MAT_FT_MAT73);
    matvar_t* variable = Mat_VarCreate("own", MAT_C_DOUBLE, MAT_T_DOUBLE, 2, sizes.data(), values.data(), 0);
    Mat_VarWrite(file, variable, MAT_COMPRESSION_NONE);
    Mat_VarFree(variable);
    Mat_Close(file);
}

void setClass(hid_t object, const std::string& name) {
    const hid_t type = H5Tcopy(H5T_C_S1);
    H5Tset_size(type, name.size());
    const hid_t attribute = H5Acreate2(object, "MATLAB_class", type, H5Screate(H5S_SCALAR), H5P_DEFAULT, H5P_DEFAULT);
    H5Awrite(attribute, type, name.data());
}

/// Adds a variable whose numbers lie in `other`.
void pointOutside(const std::string& path, const std::string& other, const QString& way) {
    const hid_t access = H5Pcreate(H5P_FILE_ACCESS);
    H5Pset_fclose_degree(access, H5F_CLOSE_STRONG);
    const hid_t file = H5Fopen(path.c_str(), H5F_ACC_RDWR, access);
    const auto close = qScopeGuard([file] { H5Fclose(file); });
    if (way == "link") {
        H5Lcreate_external(other.c_str(), "own", file, "x", H5P_DEFAULT, H5P_DEFAULT);
        return;
    }
    const hid_t space = H5Screate_simple(2, std::array<hsize_t, 2>{1, length}.data(), nullptr);
    const hid_t layout = H5Pcreate(H5P_DATASET_CREATE);
    if (way == "virtual")
        H5Pset_virtual(layout, space, other.c_str(), "own", space);
    else
        H5Pset_external(layout, other.c_str(), 0, length * sizeof(double));
    const hid_t parent = way.endsWith("struct") ? H5Gcreate2(file, "s", H5P_DEFAULT, H5P_DEFAULT, H5P_DEFAULT) : file;
    if (parent != file) setClass(parent, "struct");
    const hid_t data = H5Dcreate2(parent, "x", H5T_NATIVE_DOUBLE, space, H5P_DEFAULT, layout, H5P_DEFAULT);
    setClass(data, "double");
    if (!way.endsWith("reference")) return;

    // No group lists it any more.
    hobj_ref_t reference = 0;
    H5Rcreate(&reference, file, "x", H5R_OBJECT, -1);
    H5Oincr_refcount(data);
    H5Ldelete(file, "x", H5P_DEFAULT);
    const hid_t cell =
        H5Dcreate2(file, "c", H5T_STD_REF_OBJ, H5Screate_simple(2, std::array<hsize_t, 2>{1, 1}.data(), nullptr),
                   H5P_DEFAULT, H5P_DEFAULT, H5P_DEFAULT);
    setClass(cell, "cell");
    H5Dwrite(cell, H5T_STD_REF_OBJ, H5S_ALL, H5S_ALL, H5P_DEFAULT, &reference);
}

}  // namespace

class Hdf5Test : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aFileOfItsOwnIsRead() {
        const QTemporaryDir folder;
        const std::string path = folder.filePath("own.mat").toStdString();
        writeMat73(path);
        const std::vector<Track> tracks = readTracks(path, {.sampleRateHz = 100}).value;
        QCOMPARE(tracks.size(), 1);
        QCOMPARE(tracks[0].samples.back(), length - 1);
    }

    void noOtherFileIsRead_data() {
        QTest::addColumn<QString>("way");
        for (const char* way : {"storage", "link", "virtual", "storage in a struct", "storage behind a reference"})
            QTest::newRow(way) << way;
    }

    void noOtherFileIsRead() {
        QFETCH(const QString, way);
        const QTemporaryDir folder;
        const std::string path = folder.filePath("tap.mat").toStdString();
        const std::string other = folder.filePath("other.mat").toStdString();
        writeMat73(path);
        writeMat73(other);
        pointOutside(path, other, way);
        const QString error = errorOf([&] { static_cast<void>(readTracks(path, {.sampleRateHz = 100})); });
        VERIFY_HOLDS(error, "tap.mat: ");
        VERIFY_HOLDS(error, "another file");
    }
};

QTEST_GUILESS_MAIN(Hdf5Test)
#include "hdf5_test.moc"

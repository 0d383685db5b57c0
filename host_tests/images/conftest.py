import pytest


@pytest.fixture
def flash(headloss, tmp_path, monkeypatch):
    """Runs the command on an image's bytes, in an empty folder. No real port can be found."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("serial.tools.list_ports.comports", list)

    def run(board, image, options="--yes", code=0, name="stock"):
        (tmp_path / name).write_bytes(image)
        headloss(f"flash --board {board} --image {name} {options}", code=code)
        assert (tmp_path / name).read_bytes() == image
        return headloss.out + headloss.err

    return run

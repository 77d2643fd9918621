<h1>Duizhao</h1>

<h1>Welcome</h1>
<p>Hello, {{ nmae }}!</p>

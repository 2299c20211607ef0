/* global $, addStyle */
import 'bootstrap';
import style from 'bootstrap/dist/css/bootstrap.css';

addStyle(style);
$('main').innerHTML = `
  <button class="btn btn-primary" data-bs-toggle="modal" data-bs-target=".modal">Delete</button>
  <div class="modal fade" tabindex="-1"><div class="modal-dialog modal-dialog-centered"><div class="modal-content p-3">
    <h2>Are you sure?</h2><input aria-label="Reason">
    <button class="btn btn-danger" data-bs-dismiss="modal" onclick="say('deleted')">Yes</button>
  </div></div></div>
  <button class="btn btn-link" data-bs-toggle="collapse" data-bs-target="#refunds">Refunds</button>
  <div class="collapse" id="refunds"><div class="card card-body">They take ten days.</div></div>
  <div class="carousel slide bg-secondary" id="offers">
    <div class="carousel-inner text-center">
      <div class="carousel-item active p-5">Spring seeds</div><div class="carousel-item p-5">Summer bulbs</div>
    </div>
    <button class="carousel-control-next" data-bs-target="#offers" data-bs-slide="next">
      <span class="carousel-control-next-icon" aria-hidden="true"></span><span class="visually-hidden">Next</span>
    </button>
  </div>`;
